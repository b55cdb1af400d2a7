// What HTML and the languages of components have in common. Nothing here is promised to anyone else.
export { attributeValue, collapsed, inline, rendered, rendererUnder } from "./flow.js";
export type { Flow, Item, Renderer } from "./flow.js";
export { hasPreservingStyle, preserves, preservesAll, preservingSelectors } from "./preserved.js";
export { type StyleBlock, withStyleBlocks } from "./style-blocks.js";
export { attributeIn, extensionOf, isComponent, isPreformatted, languageIn, unquoted, withPlainQuotes } from "./tag.js";
export type { Tag } from "./tag.js";
