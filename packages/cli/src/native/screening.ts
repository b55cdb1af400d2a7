import type { Candidate, Finding } from "./candidate.js";
import type { Hits } from "./oxlint.js";
import { SCREENS } from "./rules.js";
import { verbatim } from "./verbatim.js";

const DIRECTIVE = /\/[*/]\s*eslint-|\/\*\s*(?:globals?|exported)\s/u;
const DECORATOR_OR_FLOW = /^[\t ]*(?:export )?@\w|@flow\b/mu;
const OXLINT_RULE = /^(?:eslint|typescript)\//u;

/** What is left for ESLint to do on a file, and what is known without it. */
export interface Case {
  readonly candidate: Candidate;
  /** Nothing, if every rule is to run. */
  readonly rules?: ReadonlySet<string>;
  readonly findings: readonly Finding[];
}

/** Whether a directive is used hangs on every rule. And oxlint passes some JavaScript that ESLint's parser refuses. */
export function isScreenable({ path, body }: Candidate): boolean {
  return !DIRECTIVE.test(body) && (/\.[cm]?tsx?$/u.test(path) || !DECORATOR_OR_FLOW.test(body));
}

/** Without hits, or with a syntax error among them, it rules nothing out. */
export function screen(candidate: Candidate, hits: Hits | undefined): Case {
  const { body, division: { screened, rest } } = candidate;
  if (!hits || [...hits.keys()].some(name => !OXLINT_RULE.test(name))) return { candidate, findings: [] };
  const rules = new Set(rest);
  const worded = new Map<string, Finding[]>();
  for (const ruleId of screened.keys()) {
    const { oxlint = "", sign } = SCREENS.get(ruleId) ?? {};
    const findings = sign?.test(body) ? undefined : verbatim(ruleId, body, hits.get(oxlint) ?? []);
    if (!findings) rules.add(ruleId);
    else if (findings.length > 0) worded.set(ruleId, findings);
  }
  // A file that is parsed anyway gets the rules' own words.
  return rules.size === 0
    ? { candidate, rules, findings: [...worded.values()].flat() }
    : { candidate, rules: new Set([...rules, ...worded.keys()]), findings: [] };
}
