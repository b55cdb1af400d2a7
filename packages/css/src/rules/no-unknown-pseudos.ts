import { PAGE_PSEUDOS, PSEUDOS, SCROLLBAR_PSEUDOS, TOOL_PSEUDOS } from "./facts/pseudos.js";
import { holdsSettings } from "../parser/dialects.js";
import { nameOf, type Statement } from "../parser/outline.js";
import { isInterpolated, isLessMixin } from "../parser/preprocessors.js";
import { spanOver, termsOf, textOf } from "../parser/tokens.js";
import { hintAmong, type Fault, outlineRule, type Rule } from "./outline-rule.js";

type Tool = keyof typeof TOOL_PSEUDOS;

interface Options {
  readonly tools: readonly Tool[];
  readonly allow: readonly string[];
}

const TOOLS = Object.keys(TOOL_PSEUDOS) as Tool[];

function* pseudosIn({ head }: Statement): Generator<{ name: string; at: Fault["at"] }> {
  const terms = termsOf(head.tokens);
  for (const [index, term] of terms.entries()) {
    if (terms[index - 1]?.text !== ":" || !/^[a-z]/iu.test(term.text) || /^[[{]$/u.test(term.within)) continue;
    const after = head.text.slice(term.end - head.start, term.end - head.start + 2);
    if (!term.text.endsWith("(") && (isInterpolated(after) || /^\$[\w(]/u.test(after))) continue;
    const parts = terms.slice(index - (terms[index - 2]?.text === ":" ? 2 : 1), index + 1);
    yield { name: textOf(parts).toLowerCase().replace("(", ""), at: spanOver(parts) };
  }
}

function followsScrollbar(statement: Statement | undefined): boolean {
  if (!statement) return false;
  return /::-webkit-(?:scrollbar|resizer)/iu.test(statement.head.text) || followsScrollbar(statement.parent);
}

function messageFor(name: string, known: readonly string[]): string {
  const isElement = name.startsWith("::");
  const twin = isElement ? name.slice(1) : `:${name}`;
  const cure = hintAmong(name, known.includes(twin) ? [twin] : known);
  return `Unknown ${isElement ? "pseudo-element" : "pseudo-class"} '${name}'.${cure}`;
}

export const rule: Rule<[Options]> = outlineRule<[Options]>(
  "Disallow pseudo-classes and pseudo-elements that no browser knows",
  function* ({ statements, syntax }, { options: [{ tools, allow }] }) {
    const ofTools = [...tools.flatMap((tool) => TOOL_PSEUDOS[tool]), ...(syntax === "less" ? [":extend"] : [])];
    const inRules = [...PSEUDOS, ...ofTools, ...allow];
    for (const statement of statements) {
      const isPage = statement.kind === "at-rule" && nameOf(statement) === "page";
      if (!isPage && (statement.kind !== "rule" || isLessMixin(statement) || holdsSettings(statement))) continue;
      const known = isPage ? PAGE_PSEUDOS : inRules;
      for (const { name, at } of pseudosIn(statement)) {
        if (known.includes(name) || (SCROLLBAR_PSEUDOS.includes(name) && followsScrollbar(statement))) continue;
        yield { at, message: messageFor(name, known) };
      }
    }
  },
  {
    schema: [
      {
        type: "object",
        properties: {
          tools: { type: "array", items: { enum: TOOLS } },
          allow: { type: "array", items: { type: "string", pattern: "^:" } },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ tools: TOOLS, allow: [] }],
  },
);
