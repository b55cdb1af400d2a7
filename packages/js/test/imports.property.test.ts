import { createProject, messagesIn } from "@linted/testkit";
import fc from "fast-check";
import * as oxc from "oxc-parser";
import { expect, it } from "vitest";
import { recordByBabel } from "../src/rules/imports/exports/babel.js";
import { recordByOxc } from "../src/rules/imports/exports/record.js";

/** Each with the names that it exports. */
const STATEMENTS: [string, ...string[]][] = [
  ["export const a = 1, { b, c: [d = 1, ...e], ...f } = g;", "a", "b", "d", "e", "f"],
  ["export async function* h() {}", "h"],
  ["@mark export abstract class I {}", "I"],
  ["export default interface J {}", "default"],
  ["export type K = 1;", "K"],
  ["export const enum L {}", "L"],
  ["export namespace M.N { export const inner = 1; }", "M"],
  ["export declare function o(): void;", "o"],
  ['const p = 1; export { p as q, p as "r s" };', "q", "r s"],
  ['export { default as t, type U } from "./1";', "t", "U"],
  ['export type { V } from "./2";', "V"],
  ['export * as w from "./3";', "w"],
  ['export * from "./4";'],
  ['export type * from "./5";'],
  ['import { x } from "./6"; export { x };', "x"],
  ['import type Y from "./7";'],
  ['import { type Z } from "./8";'],
  ['import "./9";'],
  ['const text = "export const no = 1"; // export const never = 1'],
];

it("finds the same with the native parser and without", () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(STATEMENTS), fc.constantFrom("a.ts", "a.tsx"), (statements, path) => {
      const file = { path, text: statements.map(([text]) => text).join("\n") };
      const [native, other] = [recordByOxc(oxc, file), recordByBabel(file)].map((record) => ({
        exports: record?.exports,
        stars: record?.stars,
        loads: new Set(record?.loads),
      }));
      expect(native.exports).toEqual(new Set(statements.flatMap(([, ...names]) => names)));
      expect(other).toEqual(native);
    }),
    { seed: 25 },
  );
});

const PIECES = ["", ".", "..", "/", "./", "../", "@", "#", "?", "*", "(", "[", "$&", "\0", "\n", "é", "a", "A", ".js"];
const specifier = fc
  .array(fc.constantFrom(...PIECES, "constructor", "__proto__"), { maxLength: 5 })
  .map((each) => each.join(""));
const anything = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  specifier,
  fc.dictionary(specifier, fc.oneof(specifier, fc.array(specifier), fc.jsonValue({ maxDepth: 1 }))),
);
const withKeys = (...keys: string[]) =>
  fc.record(Object.fromEntries(keys.map((key) => [key, anything])), { requiredKeys: [] });

it("gets through any specifier and any settings", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(specifier, { minLength: 40, maxLength: 40 }),
      withKeys("bin", "browser", "exports", "imports", "main", "scripts"),
      withKeys("extends", "references"),
      withKeys("baseUrl", "outDir", "paths", "rootDirs"),
      async (specifiers, fields, config, compilerOptions) => {
        const files = {
          "own/package.json": JSON.stringify({ name: "a", type: "module", ...fields }),
          "own/tsconfig.json": JSON.stringify({ ...config, compilerOptions }),
          "own/a.js": specifiers
            .map((each, index) => `export { a as a${index} } from ${JSON.stringify(each)};`)
            .join("\n"),
        };
        const folder = createProject({ files, config: "linted({ edition: 2, format: false, typeAware: false })" });
        const found = await messagesIn(folder, { ruleFilter: ({ ruleId }) => ruleId.startsWith("linted-js/import-") });
        expect(found["own/a.js"].filter(({ fatal }) => fatal)).toEqual([]);
      },
    ),
    { numRuns: 15, seed: 25 },
  );
});
