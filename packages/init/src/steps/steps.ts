import { existsSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { foldersUpFrom, type Scope } from "@linted/core";
import { readIfThere } from "@linted/core/command";
import { isRecord } from "@linted/core/internal";
import { type Addition, parseObject, withAddition } from "../text/json.js";
import { withLinted } from "./lint-script.js";

const ON_SAVE = "editor.codeActionsOnSave";
const FIX_ALL = "source.fixAll.eslint";
const VALIDATE = "eslint.validate";
const BASELINE = "eslint.bulkSuppression.enable";

/** VS Code's names for file types, where they are not just the extension. */
const LANGUAGE_IDS = new Map(
  Object.entries({
    js: ["javascript"],
    mjs: [],
    cjs: [],
    jsx: ["javascriptreact"],
    ts: ["typescript"],
    mts: [],
    cts: [],
    tsx: ["typescriptreact"],
    htm: [],
    md: [],
    css: ["css", "tailwindcss"],
    pcss: ["postcss"],
    yml: ["yaml", "dockercompose", "github-actions-workflow"],
  }),
);

/** What init does about one file. */
export interface Step {
  readonly file: string;
  readonly note: string;
  readonly before?: string;
  /** Left out where the file stays as it is. */
  readonly after?: string;
}

export function scriptStep(root: string, indent: string): Step[] {
  const file = path.join(root, "package.json");
  const before = readIfThere(file);
  if (before === undefined) return [];
  const { scripts = {} } = parseObject(file, before);
  if (!isRecord(scripts)) return [{ file, note: `its "scripts" is not an object` }];
  if (scripts.lint === undefined) {
    return [
      {
        file,
        before,
        note: `"lint": "linted"`,
        after: withAddition(before, { path: ["scripts", "lint"], value: "linted" }, indent),
      },
    ];
  }
  const script = JSON.stringify(scripts.lint);
  if (typeof scripts.lint !== "string" || /\blinted\b/u.test(script)) return [{ file, note: `"lint": ${script}` }];
  return [
    { file, note: `"lint" is ${script}; change it to ${JSON.stringify(withLinted(scripts.lint))} when you are ready` },
  ];
}

function missingLanguages(listed: unknown, scopes: readonly Scope[]): Addition[] {
  const ids = new Set(
    scopes
      .flatMap((scope) => scope.extensions)
      .filter((type) => !type.includes("."))
      .flatMap((type) => LANGUAGE_IDS.get(type) ?? type),
  );
  if (listed === undefined) return [{ path: [VALIDATE], value: [...ids], goesFirst: true }];
  if (!Array.isArray(listed)) return [];
  return [...ids]
    .filter((id) => !listed.includes(id))
    .reverse()
    .map((id) => ({ path: [VALIDATE, 0], value: id }));
}

function missingFixOnSave(actions: unknown): Addition[] {
  if (Array.isArray(actions)) return actions.includes(FIX_ALL) ? [] : [{ path: [ON_SAVE, 0], value: FIX_ALL }];
  const isMissing = actions === undefined || (isRecord(actions) && !(FIX_ALL in actions));
  return isMissing ? [{ path: [ON_SAVE, FIX_ALL], value: "explicit", goesFirst: true }] : [];
}

/** VS Code reads the settings of the folder that it has open, which is the top of a workspace. */
export function settingsFileFor(root: string): string {
  const upward = foldersUpFrom(root);
  const top = [".git", "pnpm-workspace.yaml"].flatMap(
    (name) => upward.find((folder) => existsSync(path.join(folder, name))) ?? [],
  );
  return path.join(top.find((folder) => folder !== os.homedir()) ?? root, ".vscode", "settings.json");
}

export function editorStep(file: string, scopes: readonly Scope[], indent: string): Step {
  const before = readIfThere(file);
  const settings = parseObject(file, before ?? "");
  const additions = [
    ...(BASELINE in settings ? [] : [{ path: [BASELINE], value: true, goesFirst: true }]),
    ...missingLanguages(settings[VALIDATE], scopes),
    ...missingFixOnSave(settings[ON_SAVE]),
  ];
  if (additions.length === 0) return { file, note: "has the ESLint settings" };
  const after = additions.reduce((text, addition) => withAddition(text, addition, indent), before ?? "");
  return { file, before, after, note: "ESLint checks every language, heeds the baseline, and fixes on save" };
}
