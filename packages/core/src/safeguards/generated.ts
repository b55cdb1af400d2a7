import { leadingComments, linesOf } from "./header.js";
import type { SourceFile } from "./types.js";

function pattern(...parts: readonly string[]): RegExp {
  return new RegExp(parts.join(""), "iu");
}

const FILE = "(?:class|client|code|content|declaration|file|module|page|parser|schema|script|source|sheet|types)";
const AUTOMATIC = "(?:auto|automatically|code|machine|programmatically)[ -]?";
const MADE = "(?:built|compiled|created|produced|written)";
const EDITS = "(?:changes|edits|modifications)";
const TOOL = "(?:build|cli|codegen|command|compiler|generator|grammar|plugin|schema|script|spec|task|tool)";

/** Prose speaks of what "the server" generates, and a generator gives its name. */
const AGENT = String.raw`(?:by|from|using|via|with):? (?!(?:an?|each|our|the|this|your) (?!(?:\S+ ){0,3}${TOOL}\b))`;
const SENTENCE_START = String.raw`(?:^|[.!:] )[^\w\n]*(?:(?:attention|caution|important|note|warning)\W+)?`;

const TAG = /(?<![\w`"'])@(?:auto-?)?generated\b|<auto-?generated\b/u;
const SAYS_GENERATED = pattern(
  String.raw`\b(?:auto-?|(?:automatically|been|code|is|was) )generated\b`,
  String.raw`|\bgenerated (?:automatically|by|code|file|from|using|with)\b`,
);
const FORBIDS_EDITS = /\b(?:do not|don't|should not|must not) (?:\w+ )?(?:edit|modif)/iu;

/** Each has the file itself for its subject. */
const STATEMENTS = [
  pattern(
    String.raw`(?:\b(?:this|these|the following) (?:\w+ )?${FILE}s?|${SENTENCE_START}file) `,
    "(?:are|has been|have been|is|was|were) ",
    String.raw`(?:(?:${AUTOMATIC})?(?:re)?generated|automatically ${MADE}|${MADE} (?:automatically|by an? ${TOOL}))\b`,
  ),
  pattern(String.raw`\bthis is (?:an? )?(?:${AUTOMATIC})?generated(?: (?:\S+ )?${FILE}\b| by\b|[.,!]|$)`),
  pattern(
    SENTENCE_START,
    `(?:${FILE} )?(?:${AUTOMATIC})?generated(?: ${FILE})?(?: automatically)?`,
    String.raw`(?:,? ${AGENT}|\s*(?:[.,;!(–—]|- |$)|\W+(?:do not|don't)\b)`,
  ),
  pattern(String.raw`\b${EDITS}(?: made)? (?:here|(?:in|to) this file) .*\bbe (?:lost|overwritten)`),
  pattern(String.raw`\bmanual ${EDITS} (?:may|will) be (?:lost|overwritten)`),
  pattern(String.raw`\bthis file (?:gets|is|will be) (?:overwritten|regenerated)\b`),
];

/** What a scaffold or an assistant wrote once is the team's from then on. */
const IS_A_START = pattern(
  String.raw`\b(?:feel free|safe to (?:edit|modify)|you (?:can|may) (?:\w+ )?(?:change|customi[sz]e|edit|modify))\b`,
  String.raw`|\b(?:by|using|with) \W?(?:ai|chatgpt|claude|create-[\w-]+|(?:github )?copilot|webpack-cli|yeoman)\b`,
);

/** GraphQL Code Generator and Supabase write no comment, and always open with the same declarations. */
const OPENINGS = [
  /^export type Maybe<T> = [^]{0,2000}^export (?:type Scalars =|interface Scalars) \{/mu,
  /^export type Exact<T extends \{\s*\[key: string\]: unknown;?\s*\}> =/mu,
  /^export type Json =[^]{0,300}^export (?:type Database =|interface Database) \{[^]{0,500}\bTables: \{/mu,
];
const OPENING_LENGTH = 4000;

/** A line that goes on in lower case after several words is a wrapped one. */
function paragraphsOf(comment: string): string[] {
  return linesOf(comment)
    .join("\n")
    .replaceAll(/(?<=(?: \S+){2} \S*[a-z,])\n(?=[a-z])/gu, " ")
    .split("\n");
}

/** Whether the file says that a tool wrote it, in whatever words. */
export function isGenerated(file: SourceFile): boolean {
  const comments = leadingComments(file);
  const header = comments.join("\n");
  if (TAG.test(header) || (SAYS_GENERATED.test(header) && FORBIDS_EDITS.test(header))) return true;
  const paragraphs = comments.flatMap(paragraphsOf);
  if (paragraphs.some((line) => STATEMENTS.some((statement) => statement.test(line)))) return !IS_A_START.test(header);
  return OPENINGS.some((opening) => opening.test(file.text.slice(0, OPENING_LENGTH)));
}
