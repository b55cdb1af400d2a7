import fc from "fast-check";
import { expect, it } from "vitest";
import { loadCompiler } from "../dist/compiler.js";
import { outlineOf } from "../dist/survey/outline.js";

const ts = loadCompiler();

/** Each line of a module, in the states that edits may give it. */
const LINES = [
  ["export function typed(): number { return 1; }", "export function typed(): number {\n  return 2 + 2;\n}"],
  ["export function inferred() { return 1; }", 'export function inferred() { return "1"; }'],
  ["", "// A note", "/* A note */", "/** @deprecated */"],
  [
    'export const name = "a b";',
    'export const name = "a  b";',
    "export const name = `a\n\nb`;",
    "export const name = `a\nb`;",
  ],
  [
    "export class A { size; constructor() { this.size = 1; } }",
    'export class A { size; constructor() { this.size = ""; } }',
  ],
  ["let held: string | number = typed();"],
  ["export const set = (): void => { typed(); };", "export const set = (): void => { held = 1; };"],
  ['held = "a"; export const get = () => held;'],
  ["let late;"],
  ["((): void => { late = 1; })();", '((): void => { late = "a"; })();'],
  ["export const last = late;"],
  ["export function ends() { return /* a */ 1; }", "export function ends() { return /* a\n */ 1; }"],
  ["", 'export * from "./other";'],
];

const surfaceOf = (text: string) => outlineOf({ path: "a.ts", text }).surface;

/** What the compiler shows to importers, with the tags of its comments. */
function declarationsOf(text: string) {
  const options = {
    declaration: true,
    emitDeclarationOnly: true,
    strict: true,
    noLib: true,
    noResolve: true,
    types: [],
  };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => ts.createSourceFile("a.ts", text, 99) };
  let emitted = "";
  ts.createProgram(["a.ts"], options, host).emit(
    undefined,
    (_, output) => (emitted = output),
    undefined,
    true,
    undefined,
    true,
  );
  return emitted;
}

it("an edit that changes the compiler's declarations changes the surface", () => {
  const modules = fc.tuple(...LINES.map((states) => fc.constantFrom(...states)));
  let shown = 0;
  fc.assert(
    fc.property(modules, modules, fc.nat(LINES.length - 1), (lines, others, index) => {
      const [before, after] = [lines, lines.with(index, others[index])].map((each) => each.join("\n"));
      if (declarationsOf(before) === declarationsOf(after)) return;
      shown += 1;
      expect(surfaceOf(after)).not.toBe(surfaceOf(before));
    }),
    { seed: 30, numRuns: 200 },
  );
  expect(shown).toBeGreaterThan(40);
});

it("plain comments, layout and the body of a function with a written type are no part of it", () => {
  const before = "export function total(prices: number[]): number { return 0; }\nexport const tax = 2;\n";
  const after = `// Sums.\n\nexport function total(prices: number[]): number {
    let sum = 0;
    for (const price of prices) sum += price;
    return sum;
  }\n\n/** In percent. */\nexport const tax = 2; // Two.\n`;
  expect(surfaceOf(after)).toBe(surfaceOf(before));
});
