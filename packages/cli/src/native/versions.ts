import { chainOf } from "@linted/core";
import { ESLint } from "eslint";
import { notify } from "../engine/notices.js";
import { groupBy } from "../group-by.js";
import type { NativeFile } from "./native-files.js";

/** For ESLint and each plugin, the minor versions whose rules have been compared with those of the native tools. */
const COMPARED: Readonly<Record<string, { name: string; minors: readonly string[] }>> = {
  "": { name: "ESLint", minors: ["9.39", "10.17"] },
  "@typescript-eslint": { name: "typescript-eslint", minors: ["8.76"] },
  "jest": { name: "eslint-plugin-jest", minors: ["29.18"] },
};

function pluginVersionsOf({ owner: { plan, stack } }: NativeFile): [prefix: string, version: string | undefined][] {
  return chainOf(stack.scope)
    .flatMap(({ plugins }) => Object.entries(plugins))
    .filter(([prefix]) => prefix in COMPARED)
    .map(([prefix, loader]) => [prefix, loader.versionIn?.(plan.project)]);
}

/** Another version's rules may find what the native tools do not. */
export function announceUntested(nativeFiles: readonly NativeFile[]): void {
  const samples = [...groupBy(nativeFiles, ({ owner }) => owner.stack).values()].flatMap(members => members.slice(0, 1));
  const versions = samples.flatMap(sample => [["", ESLint.version] as const, ...pluginVersionsOf(sample)]);
  const untested = new Set(versions.flatMap(([prefix, version]) => {
    const { name = "", minors = [] } = COMPARED[prefix] ?? {};
    return version === undefined || minors.some(minor => version.startsWith(`${minor}.`)) ? [] : `${name} ${version}`;
  }));
  if (untested.size === 0) return;
  notify(`The native engine is untested with ${[...untested].join(" and ")}, so it may miss some findings. `
    + "--engine eslint gives exactly those of eslint.");
}
