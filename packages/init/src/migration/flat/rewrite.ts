import type { Node, Statement } from "@babel/types";
import { toSource } from "../../text/source.js";
import { type Addition, DEFINE_CONFIG, importText, LINTED } from "../config-text.js";
import { globOf } from "../globs.js";
import type { Carrying } from "../rules/carry-rules.js";
import { Bindings } from "./bindings.js";
import { type ConfigItem, definitionText, listIn, rewriteItems, wrapped } from "./config-list.js";
import { type Rewriting, withValue } from "./rewriting.js";
import { type Module, parseModule, rangeOf, replaced, textOf } from "./syntax.js";
import { withoutUnused } from "./unused.js";

/** Where `linted()` goes: where the presets were that it covers, or after all presets, so that its parsers win. */
export type Placement = "after-presets" | "in-place";

export interface Request extends Carrying, Pick<Rewriting, "dropsPresets" | "excludedTypes" | "module"> {
  readonly placement: Placement;
  readonly isPromise: boolean;
}

export interface Rewritten {
  /** Every name that the file has. */
  readonly names: readonly string[];
  readonly render: (addition: Addition) => string;
}

interface Export {
  readonly statement: Statement;
  readonly expression: Node;
  readonly isCommonJs: boolean;
}

function exportOf(module: Module): Export | undefined {
  return module.program.body
    .flatMap((statement): Export[] => {
      if (statement.type === "ExportDefaultDeclaration") {
        return [{ statement, expression: statement.declaration, isCommonJs: false }];
      }
      const assignment = statement.type === "ExpressionStatement" ? statement.expression : undefined;
      const isExport =
        assignment?.type === "AssignmentExpression" && textOf(module, assignment.left) === "module.exports";
      return isExport ? [{ statement, expression: assignment.right, isCommonJs: true }] : [];
    })
    .at(-1);
}

/** `export { default } from "preset"` and `export { config as default }`, as exports of an expression. */
export function withOwnExport(module: Module): Module {
  const statement = module.program.body.findLast(({ type }) => type === "ExportNamedDeclaration");
  const [specifier, ...others] = statement?.type === "ExportNamedDeclaration" ? statement.specifiers : [];
  if (statement?.type !== "ExportNamedDeclaration" || specifier?.type !== "ExportSpecifier" || others.length > 0) {
    return module;
  }
  if (textOf(module, specifier.exported) !== "default") return module;

  const local = textOf(module, specifier.local);
  const name = statement.source ? new Bindings(module).freeName("preset") : local;
  const clause = local === "default" ? name : `{ ${local} as ${name} }`;
  const head = statement.source ? `import ${clause} from ${textOf(module, statement.source)};\n\n` : "";
  return parseModule(replaced(module.text, [{ ...rangeOf(statement), text: `${head}export default ${name};` }]));
}

export function isCommonJs(module: Module): boolean {
  return exportOf(module)?.isCommonJs ?? module.program.sourceType === "script";
}

function positionIn(items: readonly ConfigItem[], placement: Placement): number {
  const firstRules = items.findIndex(({ setsRules, text }) => setsRules && text !== undefined);
  const latest = firstRules === -1 ? items.length : firstRules;
  const lastDropped = items.findLastIndex(({ text }) => text === undefined);
  return placement === "after-presets" ? latest : Math.min(latest, Math.max(lastDropped, 0));
}

/** After the imports that the file starts with, or else before its first statement. */
function headEnd({ program, text }: Module): number {
  const isImport = (statement: Statement): boolean => {
    const { start, end } = rangeOf(statement);
    return (
      statement.type === "ImportDeclaration" ||
      (statement.type === "VariableDeclaration" && /[=]\s*require\(/u.test(text.slice(start, end)))
    );
  };
  const firstOther = program.body.findIndex((statement) => !isImport(statement));
  const last = program.body[firstOther - 1] ?? program.directives.at(-1) ?? program.interpreter;
  if (!last) return 0;
  const lineEnd = text.indexOf("\n", rangeOf(last).end);
  const next = program.body[firstOther];
  return lineEnd === -1 || (next && rangeOf(next).start < lineEnd) ? rangeOf(last).end : lineEnd + 1;
}

function excludedText({ excludedTypes, book, names }: Rewriting): string {
  const hosts = book.scopes.filter(({ embeds }) => embeds).flatMap(({ extensions }) => extensions);
  const globs = [globOf(excludedTypes), ...(hosts.length > 0 ? [`${globOf(hosts)}/**`] : [])];
  return `\n// linted takes these files, and the other configs are not meant for them.\nconst ${names.excluded} = ${toSource(globs)};\n`;
}

/** Rewrites a config's own text around `linted()`. Nothing, where it has no export that could be extended. */
export function rewrite(request: Request): Rewritten | undefined {
  const { module, placement, isPromise } = request;
  const exported = exportOf(module);
  if (!exported || (isPromise && exported.isCommonJs)) return undefined;
  const bindings = new Bindings(module);
  const importedDefiner = bindings.nameFor("eslint/config", "defineConfig");
  const names = {
    defineConfig: importedDefiner ?? bindings.freeName("defineConfig"),
    excluded: bindings.freeName("otherFiles"),
  };
  const lintedName = bindings.freeName("linted");
  const rewriting: Rewriting = { ...request, bindings, names, replacements: [] };

  const { expression } = exported;
  const value = bindings.valueOf(expression);
  const { list, nodes } = listIn(value, rewriting) ?? {};
  const whole = textOf(module, expression);
  const awaited = [{ text: wrapped(`await ${whole}`, false, rewriting), setsRules: false }];
  const items = isPromise && !nodes ? awaited : rewriteItems(nodes ?? [expression], rewriting);
  const position = positionIn(items, placement);

  function render({ options, configs, lastConfigs, imports }: Addition): string {
    const added = [`...${lintedName}(${options})`, ...configs].map((text) => ({ text }));
    const all = [
      ...items.slice(0, position),
      ...added,
      ...items.slice(position),
      ...lastConfigs.map((text) => ({ text })),
    ];
    const replacements = [...rewriting.replacements];
    const exportText = list
      ? withValue(expression, value, definitionText(list, all, rewriting), { ...rewriting, replacements })
      : `${names.defineConfig}(\n${all.flatMap(({ text }) => text ?? []).join(",\n")},\n)`;

    const definer =
      names.defineConfig === "defineConfig"
        ? "{ defineConfig }"
        : `{ defineConfig${exported?.isCommonJs ? ":" : " as"} ${names.defineConfig} }`;
    const newImports = [
      ...(importedDefiner === undefined ? [{ ...DEFINE_CONFIG, name: definer }] : []),
      ...imports,
      { ...LINTED, name: lintedName },
    ];
    const lines = newImports.map((each) => `${importText(each, exported?.isCommonJs ?? false)}\n`).join("");
    const isExcludedUsed = [exportText, ...replacements.map(({ text }) => text)].some((text) =>
      text.includes(names.excluded),
    );
    const at = headEnd(module);
    const head = {
      start: at,
      end: at,
      text: `${module.text[at - 1] === ";" ? "\n" : ""}${lines}${isExcludedUsed ? excludedText(rewriting) : ""}\n`,
    };
    return withoutUnused(
      replaced(module.text, [...replacements, head, { ...rangeOf(expression), text: exportText }]),
      bindings.counts,
    );
  }
  return { names: [...bindings.counts.keys()], render };
}
