import { type DataDocument, schemaRule, type Spot } from "@linted/core";
import type { AST as Source, Rule } from "eslint";
import { type Document, isCollection, isMap, isNode, isScalar, isSeq, type Node, parseAllDocuments } from "yaml";
import type { AST } from "yaml-eslint-parser";
import { programOf } from "../parser/nodes.js";

const MOST_ALIAS_EXPANSIONS = 10_000;
const MODELINE = /^\s*(?:yaml-language-server\s*:.*?\$schema=|\$schema:\s*)(?<reference>\S+)/u;

type Declared = DataDocument["declared"];

/** A modeline holds until the next one. */
function modelineFor({ range: [, end] }: AST.YAMLDocument, modelines: readonly NonNullable<Declared>[]): Declared {
  return modelines.findLast(({ range: [start] }) => start < end);
}

function schemaKeyOf({ content }: AST.YAMLDocument): Declared {
  const pairs = content?.type === "YAMLMapping" ? content.pairs : [];
  const named = pairs.find(({ key }) => key?.type === "YAMLScalar" && key.value === "$schema")?.value;
  return named?.type === "YAMLScalar" && typeof named.value === "string"
    ? { reference: named.value, range: named.range }
    : undefined;
}

function dataOf(document: Document | undefined): unknown {
  try {
    return document?.toJS({ maxAliasCount: MOST_ALIAS_EXPANSIONS });
  } catch (error) {
    throw new Error(
      "The schema cannot be checked: an alias is undefined, or the aliases expand too far. Mend the aliases.",
      { cause: error },
    );
  }
}

function childOf(node: Node, step: string): { readonly key?: unknown; readonly value: unknown } | undefined {
  if (isSeq(node)) return { value: node.items[Number(step)] };
  return isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
}

/** A path that goes on through an alias or a merge key ends at the place that brings the value in. */
function locate(root: Node, { path, inKey }: Spot): Source.Range | undefined {
  const trail: { key?: unknown; node: Node }[] = [{ node: root }];
  for (const step of path) {
    const { key, value } = childOf(trail.at(-1)?.node ?? root, step) ?? {};
    if (!isNode(value)) break;
    trail.push({ key, node: value });
  }
  // A custom tag, such as `!Ref`, stands for a value that only the file's reader knows.
  if (trail.slice(0, inKey ? path.length : undefined).some(({ node }) => node.tag?.startsWith("!"))) return undefined;

  const { key, node = root } = trail.at(-1) ?? {};
  const [start = 0, end = 0] = node.range ?? [];
  // Underlining a whole collection would hide the findings inside it.
  if (isNode(key) && key.range && (inKey || isCollection(node) || start === end)) return [key.range[0], key.range[1]];
  return [start, isCollection(node) ? start + 1 : end];
}

function documentsIn(context: Rule.RuleContext): DataDocument[] {
  const { body, comments } = programOf(context);
  const modelines = comments.flatMap(({ value, range }) => {
    const reference = MODELINE.exec(value)?.groups?.reference;
    return reference === undefined ? [] : [{ reference: reference === "none" ? "" : reference, range }];
  });
  let parsed: Document[] | undefined;
  const parsedAt = (index: number): Document | undefined =>
    (parsed ??= parseAllDocuments(context.sourceCode.text, {
      schema: "core",
      merge: true,
      resolveKnownTags: false,
      logLevel: "error",
    }))[index];

  return body.flatMap((document, index): DataDocument[] =>
    document.content === null
      ? []
      : [
          {
            declared: modelineFor(document, modelines) ?? schemaKeyOf(document),
            read: () => dataOf(parsedAt(index)),
            locate(spot) {
              const root = parsedAt(index)?.contents;
              return root ? locate(root, spot) : undefined;
            },
          },
        ],
  );
}

export const schema: Rule.RuleModule = schemaRule(documentsIn);
