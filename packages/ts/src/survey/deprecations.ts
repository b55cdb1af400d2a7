import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";
import type { Module } from "./graph.js";

const ts = loadCompiler();

const DEPRECATED_MEMBER = /@deprecated\b(?:(?!\*\/)[^])*\*\/\s*(?:(?:abstract|async|declare|get|override|private|protected|public|readonly|set|static)\s+)*(?<name>[\w$]+)\s*[!(:<=?;]/gu;
const LONG_DOC = /(?<=^[\t ]*)\/\*\*\s(?:(?!\*\/)[^]){100,}\*\//gmu;
const HAS_BASE = /\b(?:class|interface)\s[^{;]*\b(?:extends|implements)\s/u;

type Shape = TypeScript.ClassLikeDeclaration | TypeScript.InterfaceDeclaration;
type Member = TypeScript.ClassElement | TypeScript.TypeElement;

export interface Insertion {
  readonly at: number;
  readonly text: string;
}

/** The two points on which TypeScript 7 reads `@deprecated` otherwise than typescript-eslint does. */
export interface Deprecations {
  /** The comments that spell out which members of a file inherit a deprecation, in order. */
  readonly inheritedIn: (file: string) => Insertion[];
  /** Whether only some overloads of a function carry the deprecation. */
  readonly isPartial: (file: string, name: string, reason: string) => boolean;
}

function descendants<Found extends TypeScript.Node>(root: TypeScript.Node, test: (node: TypeScript.Node) => node is Found): Found[] {
  const nodes = [root];
  for (const node of nodes) if (!ts.isBlock(node)) ts.forEachChild(node, child => void nodes.push(child));
  return nodes.filter(test);
}

function isShape(node: TypeScript.Node): node is Shape {
  return ts.isClassLike(node) || ts.isInterfaceDeclaration(node);
}

function nameOf({ name }: { readonly name?: TypeScript.Node }): string | undefined {
  return name && ts.isIdentifier(name) ? name.text : undefined;
}

function escaped(identifier: string): string {
  return identifier.replaceAll("$", String.raw`\$`);
}

/** Long documentation is slow to parse. This keeps its length, whether it has tags, and its deprecation. */
function shortened(doc: string): string {
  const firstTag = /\s(?<tag>@\w+)/u.exec(doc)?.groups?.tag ?? "";
  return (doc.includes("@deprecated") ? `/** ${doc.slice(doc.indexOf("@deprecated"))}` : `/** ${firstTag} */`).padStart(doc.length);
}

function reasonOn(node: TypeScript.Node): string | undefined {
  const tag = ts.getJSDocDeprecatedTag(node);
  return tag && (ts.getTextOfJSDocComment(tag.comment) ?? "");
}

function isStatic(member: Member): boolean {
  return (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0;
}

/** It goes by names, and parses only the few files in which a name occurs. */
export function deprecationsIn(modules: readonly Module[]): Deprecations {
  const sources = new Map<Module, TypeScript.SourceFile>();
  const own = new Map(modules.filter(({ file }) => !file.includes("/node_modules/")).map(module => [module.file, module]));
  const deprecating = modules.filter(({ text }) => text.includes("@deprecated"));
  const memberNames = new Set(deprecating.filter(({ file }) => own.has(file))
    .flatMap(({ text }) => [...text.matchAll(DEPRECATED_MEMBER)].map(({ groups }) => groups?.name))
    .filter(name => name !== "constructor"));

  function parse(module: Module): TypeScript.SourceFile {
    const source = sources.get(module) ?? ts.createSourceFile(module.file, module.text.replace(LONG_DOC, shortened), ts.ScriptTarget.ESNext, true);
    sources.set(module, source);
    return source;
  }

  /** A file and the project's files that it imports, nearest first. */
  function seenFrom(file: string): Set<Module> {
    const seen = new Set([own.get(file) ?? []].flat());
    for (const { imports } of seen) {
      for (const imported of imports.flatMap(target => own.get(target) ?? [])) seen.add(imported);
    }
    return seen;
  }

  function shapeNamed(name: string, file: string): Shape | undefined {
    const declaration = new RegExp(String.raw`^(?:[a-z]+ )*(?:class|interface) ${escaped(name)}\b`, "mu");
    const module = [...seenFrom(file)].find(({ text }) => declaration.test(text));
    return module && descendants(parse(module), isShape).find(shape => nameOf(shape) === name);
  }

  /** A member without tags of its own takes those of the member that it overrides. */
  function inheritedBy(member: Member, shape: Shape): string | undefined {
    const shapes = new Set([shape]);
    for (const current of shapes) {
      const namesakes = [...current.members].filter(other => nameOf(other) === nameOf(member) && isStatic(other) === isStatic(member));
      const tagged = namesakes.find(other => ts.getJSDocTags(other).some(({ tagName }) => tagName.text.toLowerCase() !== "inheritdoc"));
      if (tagged) return current !== shape && namesakes.length === 1 ? reasonOn(tagged) : undefined;
      for (const { expression } of current.heritageClauses?.flatMap(({ types }) => types) ?? []) {
        const base = ts.isIdentifier(expression) && shapeNamed(expression.text, current.getSourceFile().fileName);
        if (base) shapes.add(base);
      }
    }
    return undefined;
  }

  return {
    inheritedIn(file) {
      const module = own.get(file);
      if (!module || memberNames.size === 0 || !HAS_BASE.test(module.text)) return [];
      const lineStarts = [...module.text.matchAll(/^[\t ]+(?:[a-z]+ )*(?<name>[\w$]+)\s*[!(:<=?;]/gmu)];
      if (!lineStarts.some(({ groups }) => memberNames.has(groups?.name))) return [];
      return descendants(parse(module), isShape).flatMap(shape => [...shape.members].flatMap((member) => {
        const reason = memberNames.has(nameOf(member)) ? inheritedBy(member, shape) : undefined;
        return reason === undefined ? [] : [{ at: member.getStart(), text: `\n/** @deprecated ${reason} */ ` }];
      })).sort((one, other) => one.at - other.at);
    },

    isPartial(file, name, reason) {
      // The two compilers write links differently, so only the words before one are compared.
      const isMeant = (other: string | undefined): boolean => other !== undefined && reason.startsWith(other.split(/[\n{]/u)[0]?.trim() ?? "");
      const declaration = new RegExp(String.raw`^[\t ]*(?:[a-z]+ )*${escaped(name)}\??[(<]`, "gmu");
      const overloading = deprecating.filter(({ text }) => text.includes(name) && (text.match(declaration)?.length ?? 0) > 1);
      return overloading.filter(module => module.isGlobal || seenFrom(file).has(module)).some((module) => {
        const overloads = descendants(parse(module), ts.isFunctionLike).filter(node => nameOf(node) === name);
        return overloads.some(one => isMeant(reasonOn(one)) && overloads.some(other => other.parent === one.parent && reasonOn(other) === undefined));
      });
    },
  };
}
