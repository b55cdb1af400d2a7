import { fix } from "@linted/testkit";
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

  return { a, b };
}
`;
  const asOnWindows = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
  expect(await fix({ files: { "a.js": MESSY, "b.js": asOnWindows(MESSY) } })).toEqual({ "a.js": tidy, "b.js": asOnWindows(tidy) });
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
  const fixed = await fix({ config: 'linted({ rules: { "@stylistic/quote-props": "error" } })', files: { "a.js": "export default { a: 1 };\n" } });
  expect(fixed["a.js"]).toBe('export default { "a": 1 };\n');
});
