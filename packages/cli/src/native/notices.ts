import { filledIn, prefixOf } from "@linted/core";
import { codeOf, messageOf, ruleIn } from "@linted/core/command";
import { contributorsTo } from "@linted/core/internal";
import { notify } from "../job/notices.js";
import type { NativeFile } from "./native-files.js";

/** The version of typescript-eslint whose rules have been compared with tsgolint's. */
const COMPARED = "8.76";

const WAY_OUT = "--engine eslint does so without this notice.";

export function announceFallback(error: unknown): void {
  const isMissing = codeOf(error) === "MODULE_NOT_FOUND";
  const cause = isMissing ? "it is not installed. Install linted's optional dependencies" : messageOf(error);
  notify(`ESLint runs the rules of tsgolint, which takes longer: ${cause.replace(/\.$/u, "")}. ${WAY_OUT}`);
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

/** Another version's rules may find what tsgolint does not. */
export function announceUntested(nativeFiles: readonly NativeFile[]): void {
  for (const { plan, stack } of new Map(nativeFiles.map(({ owner }) => [owner.stack, owner])).values()) {
    const loaders = contributorsTo(stack).flatMap(({ plugins }) => plugins["@typescript-eslint"] ?? []);
    const version = loaders.at(-1)?.versionIn?.(plan.project);
    if (version === undefined || version.startsWith(`${COMPARED}.`)) continue;
    notify(
      `tsgolint is untested with typescript-eslint ${version}, so it may miss some findings. ` +
        "--engine eslint gives exactly those of eslint.",
    );
  }
}
