import { printable } from "@linted/core/command";
import { indented, toSource } from "../text/source.js";
import type { Import } from "./carry.js";

export const LINE_WIDTH = 90;

/** What `init` puts into a config file, as code. */
export interface Addition {
  /** The argument of `linted()`, which may be empty. */
  readonly options: string;
  /** The config objects that follow `linted()`. */
  readonly configs: readonly string[];
  /** Those that follow all others. */
  readonly lastConfigs: readonly string[];
  readonly imports: readonly Import[];
}

export const LINTED: Import = { name: "linted", packageName: "linted", isDefaultExport: true };
export const DEFINE_CONFIG: Import = { name: "{ defineConfig }", packageName: "eslint/config", isDefaultExport: true };

export function importText({ name, packageName, isDefaultExport }: Import, isCommonJs: boolean): string {
  const source = toSource(packageName);
  if (!isCommonJs) return `import ${isDefaultExport ? name : `* as ${name}`} from ${source};`;
  return `const ${name} = require(${source});`;
}

/** The comment by which a run knows that these files have been taken over. */
export function originComment(sources: readonly string[]): string {
  const names = sources.map((name) => (name.endsWith("package.json") ? `eslintConfig in ${name}` : name));
  return sources.length === 0 ? "" : `// Carried over from ${printable(names.join(", "))}.\n`;
}

/** A whole config file. */
export function configText(
  { options, configs, lastConfigs, imports }: Addition,
  isCommonJs: boolean,
  comment: string,
): string {
  const call = `linted(${options})`;
  const items = [`...${call}`, ...configs, ...lastConfigs];
  const isAlone = items.length === 1;
  const value = isAlone ? call : ["defineConfig(", ...items.map((item) => indented(`${item},`)), ")"].join("\n");
  const head = [...(isAlone ? [] : [DEFINE_CONFIG]), ...imports, LINTED].map((each) => importText(each, isCommonJs));
  return `${head.join("\n")}\n\n${comment}${isCommonJs ? "module.exports =" : "export default"} ${value};\n`;
}
