import { type Comment, withComments } from "@linted/core";
import { Composer, isAlias, isCollection, isPair, isScalar, Parser, Schema, type CST } from "yaml";

/** The plain scalars that a reader of YAML 1.1 or 1.2 takes for something other than a string. */
const NOT_STRINGS = ["yaml-1.1", "core"]
  .flatMap((schema) => new Schema({ schema }).tags)
  .flatMap((tag) => (tag.default && tag.test ? [tag.test] : []));

/**
 * Aliases stay names, so that no document can grow by being read. Scalars stay text, so that they keep their digits.
 */
function contentOf(node: unknown): unknown {
  if (isPair(node)) return [contentOf(node.key), contentOf(node.value)];
  if (isAlias(node)) return { alias: node.source };
  if (isCollection(node)) {
    return { kind: node.constructor.name, tag: node.tag, anchor: node.anchor, items: node.items.map(contentOf) };
  }
  if (!isScalar(node)) return null;
  const { tag, anchor, type, source = "" } = node;
  return { tag, anchor, source, isTyped: type === "PLAIN" && NOT_STRINGS.some((pattern) => pattern.test(source)) };
}

function commentsIn(token: unknown): Comment[] {
  if (typeof token !== "object" || token === null) return [];
  const { type, offset = 0, source = "" } = token as Partial<CST.SourceToken>;
  return type === "comment" ? [{ range: [offset, offset + source.length] }] : Object.values(token).flatMap(commentsIn);
}

/**
 * What any reader can tell from the text, and the comments. Two texts with the same meaning hold the same data in every
 * version of YAML.
 */
export function meaningOf(text: string): unknown {
  const tokens = [...new Parser().parse(text)];
  const documents = [
    ...new Composer({ schema: "failsafe", resolveKnownTags: false, uniqueKeys: false }).compose(tokens),
  ];
  const [error] = documents.flatMap((document) => document.errors);
  if (error) throw error;
  const data = documents.map(({ directives, contents }) => [directives.yaml, contentOf(contents)]);
  return withComments(data, commentsIn(tokens));
}
