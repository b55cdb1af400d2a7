import type { ESLint, Rule } from "eslint";

const MOST_PASSES = 10;
const BYTE_ORDER_MARK = "\uFEFF";

type Lint = (text: string) => Promise<ESLint.LintResult>;

function onlySuggestions({ messages }: ESLint.LintResult, ruleIds: ReadonlySet<string>): Rule.Fix[] {
  return messages
    .filter(({ ruleId, suggestions }) => ruleIds.has(ruleId ?? "") && suggestions?.length === 1)
    .flatMap(({ suggestions = [] }) => suggestions.map(({ fix }) => fix));
}

/** Applies those that do not touch one another. The rest wait for the next pass. */
function applyFixes(text: string, fixes: readonly Rule.Fix[]): string {
  const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  const body = text.slice(mark.length);
  let output = mark;
  let done = -1;
  for (const { range: [start, end], text: replacement } of fixes.toSorted((one, other) => one.range[0] - other.range[0])) {
    if (start <= done) continue;
    output += body.slice(Math.max(done, 0), start) + replacement;
    done = end;
  }
  return output + body.slice(Math.max(done, 0));
}

/** Lints, applies the rules' suggestions and lints again. A pass that breaks the file or mends nothing is dropped. */
export async function lintWithSuggestions(text: string, ruleIds: ReadonlySet<string>, lint: Lint): Promise<ESLint.LintResult> {
  let result = await lint(text);
  for (let pass = 0; pass < MOST_PASSES; pass += 1) {
    const fixes = onlySuggestions(result, ruleIds);
    if (fixes.length === 0) break;
    const suggested = applyFixes(result.output ?? text, fixes);
    const next = await lint(suggested);
    if (next.fatalErrorCount > result.fatalErrorCount || onlySuggestions(next, ruleIds).length >= fixes.length) break;
    result = { ...next, source: undefined, output: next.output ?? suggested };
  }
  return result;
}
