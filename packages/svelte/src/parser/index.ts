import type { Project, SourceFile } from "@linted/core";
import { sharedMap } from "@linted/core/internal";
import { type Translation, typedParser } from "@linted/ts";
import { noteTree } from "@linted/ts/internal";
import type { AST, Linter } from "eslint";
import { toolsImporter } from "./installation.js";
import { type Region, regionsIn } from "../exemptions/regions.js";
import { MAY_BE_TYPESCRIPT, parseComponent, parseWithoutProgram } from "./parse.js";
import { type ParsedComponent, stockParser } from "./stock.js";
import { renameReactiveDefinitions } from "../upstream/parser-services.js";
import { type Node, levelsOf } from "./tree.js";

/** Parsers, rules and the type checker all recurse. Each `{:else if}` of a chain takes two levels. */
const MAX_DEPTH = 500;

/** What a parse has shown of a file, which is kept after its syntax tree is gone. */
export interface Parse {
  readonly text: string;
  /** The language of a component's scripts. */
  readonly language?: "js" | "ts";
  readonly regions: readonly Region[];
  /** Where the code of each `<style>` element starts. */
  readonly styleStarts?: readonly number[];
  /** Whether the types were left to a native compiler. The translation is made for that one alone. */
  readonly isWithoutProgram?: boolean;
  readonly translation?: Translation;
}

interface ComponentParser {
  readonly meta: { readonly name: string; readonly version: string };
  readonly parseForESLint: (text: string, options?: Linter.ParserOptions) => ParsedComponent;
}

const parses = sharedMap<Parse>("svelte parses");

function tooDeep(): Error {
  const message =
    `This component is nested too deeply to lint: the limit is ${MAX_DEPTH} levels, or about 80 blocks. ` +
    `Split it, or add it to "ignores".`;
  return Object.assign(new Error(message), { lineNumber: 1, column: 1 });
}

function parseWithinStack(
  text: string,
  options: Linter.ParserOptions,
  project: Project,
): ReturnType<typeof parseWithoutProgram> {
  try {
    if (options.withoutProgram) return parseWithoutProgram(text, options, project);
    return { parsed: parseComponent(text, options, project) };
  } catch (error) {
    throw String(error).includes("call stack size") ? tooDeep() : error;
  }
}

function isTypeScriptTag(node: Node): boolean {
  return (
    node.type === "SvelteScriptElement" &&
    node.startTag.attributes.some(
      (attribute) =>
        attribute.type === "SvelteAttribute" &&
        attribute.key.name === "lang" &&
        attribute.value.some((part) => part.type === "SvelteLiteral" && ["ts", "typescript"].includes(part.value)),
    )
  );
}

function styleStartOf(node: Node): number[] {
  const isNested = node.type === "SvelteElement" && node.name.type === "SvelteName" && node.name.name === "style";
  return isNested || node.type === "SvelteStyleElement" ? [node.startTag.range[1]] : [];
}

export function componentParser(project: Project): ComponentParser {
  return {
    meta: { name: "linted/svelte", version: stockParser(project).meta.version },
    parseForESLint(text: string, options: Linter.ParserOptions = {}) {
      const { parsed, translation } = parseWithinStack(text, options, project);
      const levels = levelsOf(parsed);
      if (levels.length > MAX_DEPTH) throw tooDeep();
      renameReactiveDefinitions(parsed);

      const isTypeScript = parsed.ast.body.some(isTypeScriptTag);
      // This tells eslint-plugin-svelte to go by syntax, since JavaScript's program knows nothing.
      if (!isTypeScript) Object.assign(parsed.services, { hasFullTypeInformation: false });
      const path = String(options.filePath);
      const nodes = levels.flat();
      parses.set(path, {
        text,
        language: isTypeScript ? "ts" : "js",
        regions: regionsIn(nodes, { path, text }),
        styleStarts: nodes.flatMap(styleStartOf),
        isWithoutProgram: Boolean(options.withoutProgram),
        translation,
      });
      noteTree({ path, text }, parsed.ast as unknown as AST.Program);
      return parsed;
    },
  };
}

/** A runes module is a plain script to the type checker, which reads the runes' types from Svelte. */
export function moduleParser(project: Project): Linter.Parser {
  const parser = typedParser(project);
  return {
    meta: parser.meta,
    parseForESLint(text: string, options?: Linter.ParserOptions) {
      const parsed = parser.parseForESLint(text, options);
      const path = String(options?.filePath);
      const nodes = levelsOf(parsed as unknown as ParsedComponent).flat();
      parses.set(path, { text, regions: regionsIn(nodes, { path, text }) });
      return parsed;
    },
  };
}

export function lastParseOf({ path, text }: SourceFile): Parse | undefined {
  const parse = parses.get(path);
  return parse?.text === text ? parse : undefined;
}

/** Gives nothing for a component that does not parse, which is reported when it is linted. */
export function parseAnew(file: SourceFile, project: Project): Parse | undefined {
  try {
    componentParser(project).parseForESLint(file.text, { filePath: file.path, withoutProgram: true });
  } catch {
    return undefined;
  }
  return lastParseOf(file);
}

/** A component that has just been linted needs no second parse. */
export function translateWithSpans(file: SourceFile, project: Project): Translation | undefined {
  if (!MAY_BE_TYPESCRIPT.test(file.text) || toolsImporter(project) === undefined) return undefined;
  const last = lastParseOf(file);
  return (last?.isWithoutProgram ? last : parseAnew(file, project))?.translation;
}
