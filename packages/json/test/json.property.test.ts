import { temporaryFolder } from "@linted/testkit";
import { ESLint } from "eslint";
import fc from "fast-check";
import { expect, it } from "vitest";
import json from "../dist/index.js";

const SEED = 20_261;

function createLinter(fix: boolean) {
  const root = temporaryFolder();
  const eslint = new ESLint({ cwd: root, fix, overrideConfigFile: true, overrideConfig: json({ root, format: fix }) });
  return async (text: string, filePath: string) => {
    const [result] = await eslint.lintText(text, { filePath });
    return { messages: result?.messages, output: result?.output };
  };
}

function separated(open: string, items: string[][], close: string) {
  return [open, ...items.flatMap((item, index) => (index === 0 ? item : [",", ...item])), close];
}

const scalar = fc.oneof(
  fc.constantFrom(
    "null",
    "true",
    "-0",
    "1.50",
    "1E+2",
    "12345678901234567890",
    String.raw`"\u00e9\/"`,
    '"\u2028 // ,{"',
  ),
  fc.string().map((text) => JSON.stringify(text)),
);

const { tokens } = fc.letrec<{ tokens: string[] }>((tie) => ({
  tokens: fc.oneof(
    { maxDepth: 4, depthSize: "xlarge" },
    scalar.map((token) => [token]),
    fc.array(tie("tokens"), { maxLength: 4 }).map((items) => separated("[", items, "]")),
    fc.array(tie("tokens"), { maxLength: 4 }).map((items) =>
      separated(
        "{",
        items.map((item, index) => [`"k${9 - index}"`, ":", ...item]),
        "}",
      ),
    ),
  ),
}));

it("formats any document in one run, and changes nothing but white space", async () => {
  const fix = createLinter(true);
  const gaps = fc.infiniteStream(fc.constantFrom("", "", " ", "\t ", "\n", " \n\n\n   ", "/*c*/", "//c\n"));
  await fc.assert(
    fc.asyncProperty(tokens, gaps, fc.constantFrom("\n", "\r\n"), async (parts, stream, lineBreak) => {
      const text = `\n${parts.map((part) => part + String(stream.next().value)).join("")}`.replaceAll("\n", lineBreak);
      const { messages, output = text } = await fix(text, "a.jsonc");
      const withoutComments = output.replaceAll(/("(?:[^"\\]|\\.)*")|\/\*c\*\/|\/\/c|\s/gu, "$1");
      // The plugin does not move a bracket past a comment.
      expect(
        messages?.filter(({ fix: left, ruleId }) => left ?? !(/\/[*/]c/u.test(text) && ruleId?.endsWith("-newline"))),
      ).toEqual([]);
      expect(withoutComments).toBe(parts.join(""));
      expect(output.match(/\/\*c\*\/|\/\/c/gu)).toEqual(text.match(/\/\*c\*\/|\/\/c/gu));
      expect(new Set(output.match(/\r?\n/gu))).toEqual(new Set([lineBreak]));
    }),
    { seed: SEED, numRuns: 150 },
  );
});

it("accepts a damaged document exactly when JSON.parse does", async () => {
  const check = createLinter(false);
  const damage = fc.constantFrom(
    "",
    ",",
    "'",
    '"',
    "\\",
    "0",
    ".",
    "-",
    "+",
    "e",
    "_",
    "n",
    "(",
    "/**/",
    "\t",
    "\n",
    "\v",
    "\u00A0",
    "\u2028",
    "\0",
  );
  await fc.assert(
    fc.asyncProperty(tokens, fc.nat(), fc.nat(1), damage, async (parts, place, removed, inserted) => {
      const whole = parts.join("");
      const at = place % (whole.length + 1);
      const text = whole.slice(0, at) + inserted + whole.slice(at + removed);
      const isValid = await Promise.resolve(text)
        .then(JSON.parse)
        .then(
          () => true,
          () => false,
        );
      const { messages = [] } = await check(text, "a.json");
      expect(
        messages.every(({ ruleId }) => ruleId === "jsonc/no-dupe-keys"),
        text,
      ).toBe(isValid);
    }),
    { seed: SEED, numRuns: 600 },
  );
});
