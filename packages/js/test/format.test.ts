import { fix, lint } from "@linted/testkit";
import { expect, it } from "vitest";

const MESSY = `import {a,b} from 'x'
export async function* run( {c,d} ){
if(a){
b( c,'it\\'s',[ 1,2 ] )
}
else{ yield*d }



return {a,
b}
}`;

it("writes the default style, keeping a byte-order mark and CRLF", async () => {
  const tidy = `import { a, b } from "x";
export async function* run({ c, d }) {
  if (a) {
    b(c, "it's", [1, 2]);
  } else {
    yield* d;
  }

  return {
    a,
    b,
  };
}
`;
  const asOnWindows = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
  expect(await fix({ files: { "a.js": MESSY, "b.js": asOnWindows(MESSY) } })).toEqual({
    "a.js": tidy,
    "b.js": asOnWindows(tidy),
  });
});

it("follows the format option, and keeps the semicolons that a statement needs", async () => {
  const fixed = await fix({
    config: 'linted({ format: { indent: "tab", quotes: "single", semi: false } })',
    files: { "a.ts": 'export interface A {\n  b: "c";\n}\nconsole.log("a");\n[1].forEach(String);\n' },
  });
  expect(fixed["a.ts"]).toBe("export interface A {\n\tb: 'c'\n}\nconsole.log('a')\n;[1].forEach(String)\n");
});

it("keeps a directive with the code that it speaks of, and white space that is content", async () => {
  const files = {
    "expect-error.ts": '// @ts-expect-error: the types are wrong on purpose\nconsole.log(1); console.log(1 * "a");\n',
    "next-line.js": "// eslint-disable-next-line no-debugger\nconsole.log(1); debugger;\n",
    "same-line.js": "debugger; console.log(1); // eslint-disable-line no-debugger\n",
    "template.js": "export default `a  \n\n\n\n      b`;\n",
    "text.jsx": "export default (\n  <p>\n    a  b\u00A0\n    <b> c </b>\n  </p>\n);\n",
  };
  expect(await fix({ files })).toEqual(files);
});

it("lets a rule that the user turns on change the tree", async () => {
  const fixed = await fix({
    config: 'linted({ rules: { "@stylistic/quote-props": "error" } })',
    files: { "a.js": "export default { a: 1 };\n" },
  });
  expect(fixed["a.js"]).toBe('export default { "a": 1 };\n');
});

it("settles chains and crowded lines of any length in one run", async () => {
  const many = (line: string) => line.repeat(30);
  const fixed = await fix({
    files: {
      "sum.js": `export default a +\n${many("        f(\n1,\n) +\n")}(b ||\nc);\n`,
      "condition.js": `if (\na${many(" &&\nb")}\n) f();\n`,
      "union.ts": `export type A =\n${many("      | { a: 1 }\n")};`,
      "statements.js": many("f(); "),
      "cases.js": `switch (a) { case 0: f(); case 1: ${many("f(); ")}}`,
      "members.js": `export class A { ${many("a = 1; ")}}`,
    },
  });
  expect(fixed).toEqual({
    "sum.js": `export default a\n${many("  + f(\n    1,\n  )\n")}  + (b\n    || c);\n`,
    "condition.js": `if (\n  a${many("\n  && b")}\n) f();\n`,
    "union.ts": `export type A =${many("\n  | { a: 1 }")};\n`,
    "statements.js": many("f();\n"),
    "cases.js": `switch (a) {\n  case 0: f();\n  case 1:\n${many("    f();\n")}}\n`,
    "members.js": `export class A {\n${many("  a = 1;\n")}}\n`,
  });
});

it("wraps a wrapped list in full, with as many findings as a join would mend", async () => {
  const files = {
    "call.js": 'console.warn("a",\n  1, 2,\n  3);\n',
    "comment.js": "console.warn(1, // One.\n  2);\n",
    "callee.js": "(console.warn ?? console.log)\n  (1, 2);\n",
    "types.ts": "export type A = Map<string,\n  number>;\n",
  };
  const found = await lint({ config: "linted()", files });
  expect(found["call.js"]).toEqual(["@stylistic/list-style:1", "@stylistic/list-style:2"]);
  expect(await fix({ files })).toEqual({
    "call.js": 'console.warn(\n  "a",\n  1,\n  2,\n  3,\n);\n',
    "comment.js": "console.warn(\n  1, // One.\n  2,\n);\n",
    "callee.js": "(console.warn ?? console.log)(\n  1,\n  2,\n);\n",
    "types.ts": "export type A = Map<\n  string,\n  number\n>;\n",
  });
});

it("joins a list where the user's options ask for that", async () => {
  const config = 'linted({ rules: { "@stylistic/list-style": ["error", { multiLine: { minItems: 3 } }] } })';
  expect(await fix({ config, files: { "a.js": "console.warn(1,\n  2);\n" } })).toEqual({
    "a.js": "console.warn(1, 2);\n",
  });
});

it("accepts a comment between a closing brace and else", async () => {
  const branches = (between) => `if (globalThis.a) {\n  alert(1);\n}\n${between}else {\n  alert(2);\n}\n`;
  expect(
    await lint({ config: "linted()", files: { "commented.js": branches("// Why.\n"), "bare.js": branches("") } }),
  ).toEqual({ "commented.js": [], "bare.js": ["@stylistic/brace-style:3"] });
});
