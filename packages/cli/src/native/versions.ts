import type { ComparedPlugin } from "@linted/core";
import { contributorsTo, groupBy } from "@linted/core/internal";
import { ESLint } from "eslint";
import { notify } from "../engine/notices.js";
import type { NativeFile } from "./native-files.js";
import { comparedIn } from "./scope-screens.js";

/** For ESLint and each plugin, the minor versions whose rules have been compared with those of the native tools. */
const COMPARED: Readonly<Record<string, ComparedPlugin>> = {
  "": { name: "ESLint", minors: ["9.39", "10.17"] },
  "@typescript-eslint": { name: "typescript-eslint", minors: ["8.76"] },
  jest: { name: "eslint-plugin-jest", minors: ["29.18"] },
};

function untestedIn({ owner: { plan, stack } }: NativeFile): string[] {
  const loaders = new Map(contributorsTo(stack).flatMap(({ plugins }) => Object.entries(plugins)));
  return Object.entries({ ...COMPARED, ...comparedIn(stack) }).flatMap(([prefix, { name, minors }]) => {
    const version = prefix === "" ? ESLint.version : loaders.get(prefix)?.versionIn?.(plan.project);
    return version === undefined || minors.some((minor) => version.startsWith(`${minor}.`)) ? [] : `${name} ${version}`;
  });
}

/** Another version's rules may find what the native tools do not. */
export function announceUntested(nativeFiles: readonly NativeFile[]): void {
  const samples = [...groupBy(nativeFiles, ({ owner }) => owner.stack).values()].flatMap((members) =>
    members.slice(0, 1),
  );
  const untested = new Set(samples.flatMap(untestedIn));
  if (untested.size === 0) return;
  notify(
    `The native engine is untested with ${[...untested].join(" and ")}, so it may miss some findings. ` +
      "--engine eslint gives exactly those of eslint.",
  );
}
