import { temporaryFolder } from "@linted/testkit";
import { ESLint } from "eslint";
import fc from "fast-check";
import { expect, it } from "vitest";
import { parseAllDocuments } from "yaml";
import yml from "../dist/index.js";

/** Writes a value after the colon or hyphen of an entry that starts in this column. */
type Writer = (column: number) => string;

const pad = (width: number) => " ".repeat(width);
const step = fc.integer({ min: 1, max: 6 });
const lineEnd = fc.constantFrom("\n", "\n", "  \n", " # note\n", "\n\n\n", "\n# note\n");
const properties = fc.constantFrom("", "", "", " &anchor", " !tag");

const inline = fc.constantFrom(
  "no",
  "'no'",
  '"on"',
  "'1_000'",
  "1.50",
  "0o17",
  "12345678901234567890",
  "2001-01-01",
  "'it''s'",
  String.raw`'a\b'`,
  String.raw`"\t"`,
  "",
  "[ a,b ]",
  "{a: 1 ,b: }",
  "[]",
  "{ }",
  "[!tag , 1]",
  "a  b",
);

const leaf = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.tuple(properties, step, inline, lineEnd).map(
      ([lead, gap, text, end]): Writer =>
        () =>
          lead + pad(gap) + text + end,
    ),
  },
  fc.tuple(step, lineEnd).map(
    ([gap, end]): Writer =>
      () =>
        `${pad(gap)}*anchor${end}`,
  ),
  fc
    .tuple(fc.constantFrom("|", "|+", ">-", "|N"), step, fc.constantFrom("", "\n\n"))
    .map(([header, width, tail]): Writer => (column) => {
      const margin = pad(column + width);
      return ` ${header.replace("N", String(width))}\n${margin}one  \n\n\n${margin}  two\n${tail}`;
    }),
  fc.tuple(fc.constantFrom(["'a ", "b'"], ["a", "b"], ["[a,", "b]"], ["{ a: 1,", "b: 2 }"]), step).map(
    ([[first, second], width]): Writer =>
      (column) =>
        ` ${first}\n${pad(column + width)}${second}\n`,
  ),
);

function block(entries: Writer[], column: number, isSequence: boolean) {
  return entries.map((write, index) => pad(column) + (isSequence ? "-" : `k${9 - index}:`) + write(column)).join("");
}

const { entries } = fc.letrec<{ entries: Writer[]; value: Writer }>((tie) => ({
  entries: fc.array(tie("value"), { minLength: 1, maxLength: 3 }),
  value: fc.oneof(
    { maxDepth: 4, depthSize: "xlarge" },
    leaf,
    fc.tuple(tie("entries"), step, fc.boolean(), properties, lineEnd).map(
      ([items, width, isSequence, lead, end]): Writer =>
        (column) =>
          lead + end + block(items, column + width, isSequence),
    ),
    fc.tuple(tie("entries"), step).map(
      ([items, width]): Writer =>
        (column) =>
          `\n${pad(column + width)}list:\n${block(items, column + width, true)}`,
    ),
    fc.tuple(tie("entries"), step).map(([items, width]): Writer => (column) => {
      const mapping = block(items, column + 2 + width, false).trimStart();
      return `\n${pad(column + 1)}-${pad(width)}${mapping}`;
    }),
  ),
}));

const stream = fc
  .tuple(fc.array(entries, { minLength: 1, maxLength: 2 }), fc.constantFrom("\n", "\r\n"))
  .map(([documents, lineBreak]) =>
    documents
      .map((items) => `first: &anchor 1\n${block(items, 0, false)}`)
      .join("---\n")
      .replaceAll("\n", lineBreak),
  );

function read(text: string) {
  const data = (["1.1", "1.2"] as const).map((version) =>
    parseAllDocuments(text, { version, logLevel: "silent", intAsBigInt: true }).map((document) =>
      document.errors.length > 0 ? "unreadable" : (document.toJS({ maxAliasCount: -1 }) as unknown),
    ),
  );
  return {
    data,
    words: text.match(/# note|[&*]anchor|!tag|k\d|1\.50|0o17/gu),
    lineBreaks: new Set(text.match(/\r?\n/gu)),
  };
}

it("keeps the data under --fix and under each single fix, and settles in one run", async () => {
  const root = temporaryFolder();
  const linter = (fix: boolean) =>
    new ESLint({ cwd: root, fix, overrideConfigFile: true, overrideConfig: yml({ root }) });
  const [checker, fixer] = [linter(false), linter(true)];
  let fixes = 0;

  await fc.assert(
    fc.asyncProperty(stream, async (text) => {
      const before = read(text);
      fc.pre(!before.data.flat().includes("unreadable"));
      const [checked] = await checker.lintText(text, { filePath: "a.yml" });
      for (const fix of checked?.messages.flatMap((message) => message.fix ?? []) ?? []) {
        expect(read(text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]))).toEqual(before);
        fixes += 1;
      }
      const [fixed] = await fixer.lintText(text, { filePath: "a.yml" });
      expect(read(fixed?.output ?? text)).toEqual(before);
      expect(fixed?.messages.filter(({ fix, fatal }) => fix ?? fatal)).toEqual([]);
    }),
    { seed: 20_262, numRuns: 60 },
  );
  expect(fixes).toBeGreaterThan(500);
});
