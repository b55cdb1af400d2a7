import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { repository } from "@linted/testkit";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { nativeTree } from "../dist/parser/native/tree.js";
import { withoutDocs } from "../dist/programs/sources.js";
import { outlineOf } from "../dist/survey/outline.js";
import { scannedOutline } from "../dist/survey/scan.js";

const { parse } = createRequire(import.meta.url)("@typescript-eslint/typescript-estree");

const STATEMENTS = [
  "a = b / c / d, /[/]x/mg.test(`${e}}{${`f${g}`}`);",
  "a = b >> c >>> d >= e << f; a >>= 1; a >>>= 2; a **= b ?? c?.[0] ? .5 : 1n; a ||= b?.c;",
  "{ let a: Map<K, Set<Array<V>>>= f<<T>(b: T) => T>(c!!); }",
  "a.class.default = { if: 1, null: null, true: false, 'é😀': 0x1_F, \\u0061b: é, 𠮷: 1e-3 };",
  "{ class A<const T,> extends B<T> implements I { static #a = 1; @d() e(@f g) {} private get b(): this { return #a in this; } } }",
  "{ type A = { -readonly [K in keyof T as `x${K}`]+?: T[K] extends infer U ? [U?, ...U[]] : never }; }",
  "{ enum E { A = -1, B } }",
  "(async function* (this: A, c?: D) { yield* await import(import.meta.url); new.target; });",
  "label: for (const [, a = 1, ...b] of c as const satisfies D) continue label;",
  "// a 'quote\n/* `tick\r\n */",
];
const CASTS = ["a = <T<U>>b < <V>c;"];
const ELEMENTS = [
  "<A.B<T> c-d='\\' e={<></>} {...f}>= it's /* text */ {/* comment */}<g />=</A.B>;",
  "a = <T,>(b: T) => <p\n>\n  {b}\n</p> > c;",
];

/** Without the fields that are empty, which the parsers leave out in different ways. */
function essenceOf({ body, comments, tokens, range, loc }) {
  const kept = (key, value) => {
    if (["start", "end"].includes(key) && typeof value === "number") return undefined;
    if (key === "computed" && value === false) return undefined;
    return typeof value === "bigint" ? String(value) : (value ?? undefined);
  };
  // typescript-estree takes the names around a dot in JSX for JSX's own.
  const types = tokens.map((token) => ({ ...token, type: token.type.replace("JSXIdentifier", "Identifier") }));
  return JSON.parse(JSON.stringify({ body, comments, tokens: types, range, loc }, kept));
}

function expectSameTree(file: string, text: string) {
  const stock = parse(text, { filePath: file, comment: true, loc: true, range: true, tokens: true, loggerFn: false });
  expect(essenceOf(nativeTree({ path: file, text })), text).toEqual(essenceOf(stock));
}

function filesIn(folder: string, pattern: RegExp) {
  const names = fs.readdirSync(path.join(repository, folder), { encoding: "utf8", recursive: true });
  return names.filter((name) => pattern.test(name)).map((name) => path.join(repository, folder, name));
}

describe("oxc's tree", () => {
  it.each([
    ["a.ts", CASTS],
    ["a.tsx", ELEMENTS],
  ])("is typescript-estree's for any mix of statements in %s", (file, own) => {
    const parts = fc.tuple(fc.constantFrom(...STATEMENTS, ...own), fc.constantFrom("", " ", "\n", "\r\n", "\u2028"));
    const texts = fc.array(parts, { minLength: 1, maxLength: 6 }).map((all) => all.flat().join(""));
    fc.assert(
      fc.property(texts, (text) => expectSameTree(file, text)),
      { seed: 11, numRuns: 60 },
    );
  });

  it("is typescript-estree's for real code", () => {
    const files = filesIn("packages/ts/src/survey", /\.ts$/u);
    expect(files).not.toEqual([]);
    for (const file of files) expectSameTree(file, fs.readFileSync(file, "utf8"));
  });

  it.each([
    ["a syntax error", "a.ts", "let a = ;"],
    ["a name that is declared twice", "a.ts", "let a; let a;"],
    ["an entity", "a.tsx", "<p>&amp;</p>;"],
    ["code that would overflow its stack", "a.ts", `${"[".repeat(50_000)}${"]".repeat(50_000)};`],
  ])("is left to typescript-estree for %s", (_, file, text) => {
    expect(nativeTree({ path: file, text })).toBeUndefined();
  });
});

it("the scan of installed declarations finds all that a parse does", () => {
  const files = ["@types/node", "svelte/types", "bits-ui/dist/bits"].flatMap((name) =>
    filesIn(`node_modules/${name}`, /\.d\.ts$/u),
  );
  const importsIn = ({ imports }) => new Set(imports.map(({ specifier, entry }) => `${specifier} ${entry}`));
  expect(files).not.toEqual([]);
  for (const file of files) {
    const text = fs.readFileSync(file, "utf8");
    const [scanned, parsed] = [scannedOutline(withoutDocs(text)), outlineOf({ path: file, text })];
    expect(importsIn(scanned), file).toEqual(importsIn(parsed));
    expect(scanned, file).toMatchObject({
      ambientModules: parsed.ambientModules,
      references: { path: parsed.references.path, types: parsed.references.types },
      declaresGlobals: parsed.declaresGlobals,
    });
  }
});

it("documentation that is left out still ends a comment around it", () => {
  const text = '/* Retired:\n/** Old. */\nexport * from "./new";\n/* The end. */\n';
  expect(scannedOutline(withoutDocs(text)).imports).toMatchObject([{ specifier: "./new" }]);
});
