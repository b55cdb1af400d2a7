/** A start tag in any kind of markup. */
export interface Tag {
  readonly name: string;
  /** As it is written. */
  readonly text: string;
  /** Each attribute's name, with its value as it is written. */
  readonly attributes: readonly (readonly [name: string, value: string])[];
}

const EXTENSIONS: Readonly<Record<string, string>> = {
  babel: "js",
  ecmascript: "js",
  importmap: "json",
  javascript: "js",
  module: "js",
  partytown: "js",
  speculationrules: "json",
  typescript: "ts",
  postcss: "css",
  tailwindcss: "css",
};

export function attributeIn({ attributes }: Tag, wanted: string): string | undefined {
  return attributes.find(([name]) => name === wanted)?.[1];
}

/** From the name of a language, or a media type. */
export function extensionOf(language: string): string {
  const name = language.toLowerCase().replace(/^.*[+/](?:x-)?/u, "");
  return Object.hasOwn(EXTENSIONS, name) ? (EXTENSIONS[name] ?? name) : name;
}

/** The file type of the code that an element holds, if it holds any. */
export function languageIn(tag: Tag, usualScript = "js"): string | undefined {
  if (tag.name !== "script" && tag.name !== "style") return undefined;
  const named = ["lang", "type"].map((name) => attributeIn(tag, name)?.trim()).find(Boolean);
  return extensionOf(named ?? (tag.name === "style" ? "css" : usualScript));
}

/** A framework's own, or a web component. */
export function isComponent({ name }: Tag): boolean {
  return !/^[a-z][a-z\d]*$/u.test(name);
}

/** No compiler touches the white space in these. */
export function isPreformatted({ name }: Tag): boolean {
  return name === "pre" || name === "textarea";
}

export function unquoted(value: string): string {
  return value.replace(/^(["'])([^]*)\1$/u, "$2");
}

/** A printer escapes the quotes in a value, or no longer needs to, as it picks those around it. */
export function withPlainQuotes(value: string): string {
  return value.replaceAll("&quot;", '"').replaceAll("&apos;", "'");
}
