import { existsSync } from "node:fs";
import path from "node:path";
import { loading, readIfThere } from "@linted/core/command";
import { isRecord } from "@linted/core/internal";
import { parseObject } from "../../text/json.js";
import type { Block, OldConfig, Omission } from "../old-config.js";
import { exportsOf } from "../resolution.js";
import { overrideGlobs } from "./patterns.js";
import { fieldsIn, isText, settingsIn } from "./values.js";

const NAMES = ["js", "mjs", "cjs", "ts", "mts"]
  .map((type) => `xo.config.${type}`)
  .concat([".xo-config", ".xo-config.json", ".xo-config.js", ".xo-config.cjs"]);

/** The layout is read from the code. */
const KNOWN_KEYS = new Set("files ignores rules overrides envs globals settings name space semicolon".split(" "));

const textsIn = (value: unknown): string[] => [value].flat().filter(isText);

export function xoFileIn(root: string): string | undefined {
  return NAMES.find((name) => existsSync(path.join(root, name)));
}

async function valueIn(file: string): Promise<unknown> {
  if (/\.[cm]?[jt]s$/u.test(file)) return (await loading(file, exportsOf(file))).default;
  const fields = parseObject(file, readIfThere(file) ?? "");
  return path.basename(file) === "package.json" ? fields.xo : fields;
}

/** Reads xo's flat config, or the one object with `overrides` that it had before version 1. */
export async function readXo({ root }: { readonly root: string }): Promise<OldConfig> {
  const name = xoFileIn(root) ?? "package.json";
  const value = await valueIn(path.join(root, name));
  const objects = [value].flat(Infinity).filter(isRecord);
  const omissions: Omission[] = [];
  const ignoresAll = (object: Record<string, unknown>): boolean =>
    !Array.isArray(value) || Object.keys(object).every((key) => ["ignores", "name"].includes(key));

  function blocksOf(object: Record<string, unknown>): Block[] {
    for (const key of Object.keys(object).filter((each) => !KNOWN_KEYS.has(each))) {
      omissions.push({ what: key, why: "it is an option of xo" });
    }
    const env = Object.fromEntries(textsIn(object.envs).map((each) => [each, true]));
    const globals = Object.fromEntries(
      textsIn(object.globals).map((each) => [each.replace(/:.*/u, ""), each.endsWith(":true")] as const),
    );
    const globs = textsIn(object.files);
    const block = {
      files: globs.length === 0 ? undefined : Array.isArray(value) ? globs : overrideGlobs(globs, root, root),
      ignores: ignoresAll(object) ? [] : textsIn(object.ignores),
      rules: settingsIn(isRecord(object.rules) ? object.rules : {}, omissions),
      ...fieldsIn({ env, globals, settings: isRecord(object.settings) ? object.settings : {} }, omissions),
    };
    return [block, ...[object.overrides].flat().filter(isRecord).flatMap(blocksOf)];
  }

  const entries = objects.flatMap(blocksOf);
  const ignores = objects.filter(ignoresAll).flatMap((object) => textsIn(object.ignores));
  return { sources: value === undefined ? [] : [name], ignores, entries, presets: ["xo"], omissions };
}
