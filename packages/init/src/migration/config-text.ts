import { printable } from "@linted/core/command";
import { Code, Commented, toSource } from "../text/source.js";
import type { Carried } from "./carry.js";
import { Bindings } from "./flat/bindings.js";
import { countNames, exportIn, parseModule, rangeOf, replaced } from "./flat/syntax.js";
import { withoutUnused } from "./flat/unused.js";
import type { Import } from "./old-config.js";

const LINE_WIDTH = 90;

const LINTED: Import = { name: "linted", packageName: "linted" };

/** What a new config is made of. */
export interface Draft extends Pick<Carried, "after" | "before" | "imports"> {
  /** The argument of `linted()`. */
  readonly options: object;
}

function importText({ name, packageName }: Import, isCommonJs: boolean): string {
  const source = toSource(packageName);
  return isCommonJs ? `const ${name.replace("* as ", "")} = require(${source});` : `import ${name} from ${source};`;
}

/** By this comment a run knows that the files have been taken over. */
function originComment(sources: readonly string[]): string {
  const names = sources.map((name) => (name.endsWith("package.json") ? `eslintConfig in ${name}` : name));
  return sources.length === 0 ? "" : `// Carried over from ${printable(names.join(", "))}.\n`;
}

/** Puts the new config in the place of a module's export. The module's other code stays, as far as it is still used. */
export function configText(
  draft: Draft,
  sources: readonly string[],
  module = parseModule("export default [];\n"),
): string {
  const { statement = module.program } = exportIn(module) ?? {};
  const isCommonJs = statement.type === "ExpressionStatement";
  const call = new Code(`linted(${toSource(draft.options, LINE_WIDTH)})`);
  const items = [...draft.before, new Commented(call, undefined), ...draft.after];
  const origin = new Bindings(module).originOf({ type: "Identifier", name: "defineConfig" });
  const hasHelper = origin !== undefined && /^(?:eslint\/config|@eslint\/config-helpers)$/u.test(origin.packageName);
  const helper = origin && !hasHelper ? "listOf" : "defineConfig";
  const value = items.length === 1 ? call.text : `${helper}(${toSource(items, LINE_WIDTH)})`;

  const name = helper === "defineConfig" ? helper : `defineConfig${isCommonJs ? ":" : " as"} ${helper}`;
  const helpers = hasHelper || items.length === 1 ? [] : [{ name: `{ ${name} }`, packageName: "eslint/config" }];
  const head = [...new Set([...helpers, ...draft.imports, LINTED].map((each) => importText(each, isCommonJs)))].join(
    "\n",
  );
  const lastImport = module.program.body.findLast(({ type }) => type === "ImportDeclaration");
  const place = lastImport
    ? module.text.indexOf("\n", rangeOf(lastImport).end) + 1
    : rangeOf(module.program.body[0] ?? statement).start;
  const exported = `${originComment(sources)}${isCommonJs ? "module.exports =" : "export default"} ${value};`;
  const text = replaced(module.text, [
    { ...rangeOf(statement), text: exported },
    { start: place, end: place, text: lastImport ? `${head}\n` : `${head}\n\n` },
  ]);
  return withoutUnused(text, countNames(module.program)).replaceAll(/\n{3,}/gu, "\n\n");
}
