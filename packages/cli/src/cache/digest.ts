/** In place of a digest, for what cannot be told. A verdict that rests on it is not kept. */
export const UNKNOWN = undefined;

/** The digest of what a verdict does not rest on. */
export const IRRELEVANT = "";
