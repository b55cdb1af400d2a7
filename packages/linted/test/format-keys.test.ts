import { fix, lint } from "@linted/testkit";
import { expect, it } from "vitest";
import linted from "../dist/index.js";

const SCRIPT = `export function first(list, done) {
  const { length } = list;
  if (length > 1
    && done) {
    done([list[0], 1], item => item, (item) => {
      return item;
    });
  } else {
    switch (length) {
      case 1:
        return list
          .at(0);
    }
  }
  return {
    length,
  };
}
`;

it("each key lays a script out its way, and one --fix settles", async () => {
  const format = {
    trailingComma: "none",
    arrowParens: "always",
    braceSpacing: false,
    arraySpacing: true,
    parenSpacing: true,
    functionSpacing: "always",
    keywordSpacing: false,
    spaceBeforeBlocks: false,
    braceStyle: "stroustrup",
    operatorLinebreak: "after",
    dotLocation: "object",
    indentCase: false,
  };
  const { "a.js": fixed } = await fix({
    config: `linted({ format: ${JSON.stringify(format)} })`,
    files: { "a.js": SCRIPT },
  });
  expect(fixed).toBe(`export function first ( list, done ){
  const {length} = list;
  if( length > 1 &&
    done ){
    done( [ list[ 0 ], 1 ], ( item ) => item, ( item ) => {
      return item;
    } );
  }
  else {
    switch( length ){
    case 1:
      return list.
        at( 0 );
    }
  }
  return {
    length
  };
}
`);
});

it("a scope's keys hold in its files, over .editorconfig and the shared keys", async () => {
  const script = 'export function f() {\n  return "a";\n}\n';
  const files = {
    ".editorconfig": "[*]\nindent_size = 4\n",
    "a.js": script,
    "a.test.js": script,
    "b.mts": script,
    "c.json": `{\n  "a": 1\n}\n`,
    "legacy/d.js": script,
  };
  const format = `{ semi: false, js: { quotes: "single" }, json: { indent: "tab" }, ignores: ["legacy"] }`;
  expect(await fix({ config: `linted({ typeAware: false, format: ${format} })`, files })).toMatchObject({
    "a.js": "export function f() {\n    return 'a'\n}\n",
    "a.test.js": "export function f() {\n    return 'a'\n}\n",
    "b.mts": 'export function f() {\n    return "a"\n}\n',
    "c.json": `{\n\t"a": 1\n}\n`,
    "legacy/d.js": script,
  });
});

it("what is unchecked passes in every form, and the rest is still checked", async () => {
  const files = {
    "a.js": "export const a   = 'a'\nexport function b() { return \"b\"; }\n",
    "b.css": 'a {\n  content: \'a\';\n  quotes: "a" "b";\n    color: red;\n}\n',
  };
  const config = `linted({ format: { unchecked: ["semi", "quotes", "alignment", "singleLineBlocks"] } })`;
  expect(await lint({ config, files })).toEqual({ "a.js": [], "b.css": ["linted-css/format:4"] });
});

it.each([
  [{ arrowParens: "allways" }, `Did you mean "always"?`],
  [{ yaml: { indent: 4 } }, `Did you mean "format.yml"?`],
  [{ json: { unchecked: ["width"] } }, `"format.json.unchecked[0]" must be`],
])("refuses %j", (format, message) => {
  expect(() => linted({ format })).toThrow(message);
});
