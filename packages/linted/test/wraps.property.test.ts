import { createProject, fix, messagesIn } from "@linted/testkit";
import fc from "fast-check";
import { expect, it } from "vitest";

// In these patterns "_" is a gap, which may be a line break, "W" is a new word, and "V" is a value of the language.
const SCRIPT_VALUES = [
  "W_(_V_,_V_,_V_)",
  "new W(_V_,_V_)_._W",
  "[_V_,_[]_,_V_]",
  "({_W_:_V_,_..._W_,_[_W_]_:_V_})",
  "((_W_,_W_=_V_) =>_V)",
  "((_W_) =>_V)",
  "(function_*_W_(_{_W_,_W_}_,_W_)_{_})",
  "(!_W_&&_V)",
  "W_`${_W_}`",
];
const SCRIPT = ['import {_W_,_W_}_from "W" with {_W:_"W"_,_W:"W"_};', "if_(_W(V)_) W(_V_);", "export const W_=_V;"];
const TYPESCRIPT = [
  "W<_W_,_W<_W_,_W_>_>(_V_,_W < W_,_W > W_);",
  "function W<_W_,_W_=_W_>(_W_:_[_W_,_W_]_,_W?_:_W_|_W_)_:_W_{}",
  "interface W {_W_:_W;_W_:_{_W:W_,_W:W_};_}",
  "enum W {_W_,_W_}",
];
const LANGUAGES = {
  jsx: { statements: SCRIPT, values: [...SCRIPT_VALUES, '<a _W_=_"W" _W={_V_}_/>', "<a _W>_{_V_}_</a_>"] },
  ts: { statements: [...SCRIPT, ...TYPESCRIPT], values: SCRIPT_VALUES },
  svelte: {
    statements: ['<p _W_=_"W" _W={_V_}_>{_V_}</p_>{#if _W_}W{/if}\n<script>\nW(_V_,_V_);\n</script>'],
    values: SCRIPT_VALUES,
    length: 1,
  },
  json: {
    statements: ["[_V_,_V_]"],
    values: ['"W"', '[_"W"_,_V_,_V_]', '{_"W"_:_V_,_"W"_:_V_}'],
    leaf: '"W"',
    length: 1,
  },
  yml: {
    statements: ["W: _V", "W:\n  - _V"],
    values: ["[_V_,_V_]", "{_W: _V_,_W: _V_}", "'W _W'"],
    lineBreak: "\n      ",
  },
  css: {
    statements: [".W _.W_>_.W_,_.W_{_W_:_V _V_,_V;_W:_V_}", "@media _(W:_W) _and _(W)_,_W{.W:is(_.W_,_.W_){W:V}}"],
    values: ["W(_V_,_V _V_)", "'W'", "W_/_W"],
  },
};

function textOf(pattern: string, depth: number, language): fc.Arbitrary<string> {
  const { values, leaf = "W", lineBreak = "\n " } = language;
  const parts = pattern.split(/([V_])/u).map((part) => {
    if (part === "_") return fc.constantFrom("", "", " ", lineBreak);
    if (part !== "V") return fc.constant(part);
    if (depth === 0) return fc.constant(leaf);
    return fc.constantFrom<string>(leaf, ...values).chain((next) => textOf(next, depth - 1, language));
  });
  return fc.tuple(...parts).map((texts) => texts.join(""));
}

function filesOf(extension: string, language) {
  const statement = fc.constantFrom<string>(...language.statements).chain((pattern) => textOf(pattern, 2, language));
  const file = fc.array(statement, { minLength: 1, maxLength: language.length ?? 3 });
  const samples = fc.sample(file, { seed: 10, numRuns: 20 });
  return Object.fromEntries(
    samples.map((statements, index) => {
      let count = 0;
      return [`${index}.${extension}`, `${statements.join("\n").replaceAll("W", () => `w${(count += 1)}`)}\n`];
    }),
  );
}

function wordsByLine(text: string): string[][] {
  return text.split("\n").map((line) => line.match(/\bw\d+/gu) ?? []);
}

it.each(Object.entries(LANGUAGES))("joins no lines of a .%s file, and settles", async (extension, language) => {
  const files = filesOf(extension, language);
  const spec = { config: "linted({ typeAware: false })", uses: ["svelte"] };
  const fixed = await fix({ ...spec, files });

  for (const [name, text] of Object.entries(files)) {
    const lineOf = new Map(wordsByLine(text).flatMap((words, line) => words.map((word) => [word, line])));
    const joined = wordsByLine(fixed[name]).filter((words) => new Set(words.map((word) => lineOf.get(word))).size > 1);
    expect(joined, `${text}\n${fixed[name]}`).toEqual([]);
  }
  expect(Object.keys(files).filter((name) => fixed[name] !== files[name]).length).toBeGreaterThan(10);
  const left = Object.values(await messagesIn(createProject({ ...spec, files: fixed }))).flat();
  expect(left.filter(({ ruleId, fatal }) => fatal ?? ruleId === "@stylistic/list-style")).toEqual([]);
});
