import type { Job } from "../engine/engine.js";
import { canListDirectives } from "./comments.js";
import { type NativeFile, isScript } from "./native-files.js";
import type { Finding } from "./finding.js";
import type { Hits } from "./oxlint.js";
import { OXLINT_RULES, oxlintNameOf } from "./rules.js";

const DISABLING = /\beslint-(?:dis|en)able\b/u;
const DECLARING = /\/\*\s*(?:eslint-env|exported|globals?)\s/u;
const DECORATOR_OR_FLOW = /^[\t ]*(?:export )?@\w|@flow\b/mu;

/** What it takes to run a file's untyped rules. */
export type Work =
  /** oxlint has found all that there is. ESLint has at most the directives to apply. */
  | { readonly kind: "found" | "directives"; readonly findings: readonly Finding[] }
  /** ESLint parses the file, and runs these rules or else all. */
  | { readonly kind: "parse"; readonly ruleIds?: readonly string[] };

export function hasDirectives({ body, hasInlineConfig }: NativeFile): boolean {
  return hasInlineConfig || DISABLING.test(body);
}

function isTypeScript({ path }: NativeFile): boolean {
  return /\.[cm]?tsx?$/u.test(path);
}

/** Some comments change what the rules find. And oxlint passes some JavaScript that our parser refuses. */
export function isScreenable(nativeFile: NativeFile): boolean {
  const { body, hasInlineConfig } = nativeFile;
  if (!isScript(nativeFile) || hasInlineConfig || DECLARING.test(body)) return false;
  return isTypeScript(nativeFile) || !(DECORATOR_OR_FLOW.test(body) || DISABLING.test(body));
}

export function mayFind(
  ruleId: string,
  { path, body, split }: Pick<NativeFile, "body" | "path" | "split">,
  hits?: Hits,
): boolean {
  const { oxlint = {}, skips, sign } = split.screens.get(ruleId) ?? {};
  return (
    Object.keys(oxlint).some((name) => hits?.has(name) ?? true) ||
    Boolean(skips?.test(path)) ||
    Boolean(sign?.test(body, split.screened.get(ruleId)))
  );
}

/** Without hits, only the rules that have a sign are ruled out. */
export function screen(nativeFile: NativeFile, hits: Hits | undefined, { fixing, runs }: Job): Work {
  const {
    path,
    body,
    split: { screened, screens, rest },
  } = nativeFile;
  const isDisabling = hasDirectives(nativeFile);
  const isFinal = (ruleId: string): boolean =>
    OXLINT_RULES.has(ruleId) &&
    isTypeScript(nativeFile) &&
    !fixing.suggestionsOf.has(ruleId) &&
    !screens.get(ruleId)?.sign?.test(body);
  // Whether a directive is needless is for its rule to say.
  const isNamed = (ruleId: string): boolean => isDisabling && body.includes(ruleId);
  const always = rest.filter((ruleId) => runs?.(path, ruleId) ?? true);
  const ruleIds = [
    ...always,
    ...[...screened.keys()].filter((ruleId) => mayFind(ruleId, nativeFile, hits) || isNamed(ruleId)),
  ];

  if (nativeFile.hasInlineConfig || (isDisabling && !nativeFile.split.typed.size)) return { kind: "parse" };
  const needsParse = !hits || !ruleIds.every((ruleId) => screened.has(ruleId) && isFinal(ruleId));
  if (needsParse || (isDisabling && !canListDirectives(body, path))) return { kind: "parse", ruleIds };

  const findings = ruleIds.flatMap((ruleId) =>
    (hits.get(oxlintNameOf(ruleId)) ?? []).map((hit) => ({ ...hit, ruleId })),
  );
  return { kind: isDisabling ? "directives" : "found", findings };
}
