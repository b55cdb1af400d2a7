import { filledIn, prefixOf } from "@linted/core";
import { notify } from "../engine/notices.js";
import { codeOf, messageOf } from "../failure.js";
import { ruleIn } from "../config/rules.js";
import type { NativeFile } from "./native-files.js";

const WAY_OUT = "--engine eslint does so without this notice.";

export function announceFallback(tool: string, error: unknown): void {
  const isMissing = codeOf(error) === "MODULE_NOT_FOUND" || messageOf(error).includes("native binding");
  const cause = isMissing ? "it is not installed. Install linted's optional dependencies" : messageOf(error);
  notify(`ESLint runs the rules of ${tool}, which takes longer: ${cause.replace(/\.$/u, "")}. ${WAY_OUT}`);
}

function saysItNeedsTypes(ruleId: string, { owner, config }: NativeFile): boolean {
  const decision = owner.stack.decisions[ruleId];
  if (decision) return decision.typeAware ?? false;
  const prefix = prefixOf(ruleId);
  const { meta } = ruleIn({ plugins: { [prefix]: filledIn(config.plugins?.[prefix] ?? {}) } }, ruleId) ?? {};
  return Boolean((meta?.docs as { requiresTypeChecking?: unknown } | undefined)?.requiresTypeChecking);
}

/** Names the type-aware rules that tsgolint lacks. */
export function announceProgramRules(nativeFiles: readonly NativeFile[]): void {
  const users = new Map(
    nativeFiles.flatMap((nativeFile) => nativeFile.programRules.map((ruleId) => [ruleId, nativeFile])),
  );
  const lacking = [...users].filter(([ruleId, user]) => saysItNeedsTypes(ruleId, user)).map(([ruleId]) => ruleId);
  if (lacking.length === 0) return;
  notify(
    `ESLint builds a TypeScript program for ${lacking.join(", ")}, which tsgolint lacks. That takes longer. ${WAY_OUT}`,
  );
}
