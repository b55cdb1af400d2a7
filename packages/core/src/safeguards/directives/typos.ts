import { distance } from "fastest-levenshtein";
import { prefixOf } from "../../decisions.js";

const LONGEST_TYPO = 2;

/** Short prefixes are close to one another by chance, as `test` and `jest` are. */
const PREFIX_LETTERS_PER_TYPO = 5;

function isTypoOf(ruleId: string, written: string): boolean {
  const prefix = prefixOf(ruleId);
  const allowedInPrefix = Math.floor(prefix.length / PREFIX_LETTERS_PER_TYPO);
  return distance(written, ruleId) <= LONGEST_TYPO && distance(prefixOf(written), prefix) <= allowedInPrefix;
}

/** The rule that an unknown name is likely meant for. Words after a name are a reason that lacks its `--`. */
export function ruleMeantBy(name: string, ruleIds: readonly string[]): string | undefined {
  const [written = ""] = name.split(/\s/u);
  const near = ruleIds.filter((ruleId) => isTypoOf(ruleId, written));
  return near.sort((one, other) => distance(written, one) - distance(written, other))[0];
}
