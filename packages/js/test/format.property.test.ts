import { fix } from "@linted/testkit";
import fc from "fast-check";
import ts from "typescript";
import { expect, it } from "vitest";

// In these patterns, "_" is a gap of any kind, "E" an expression, "S" statements and "T" a type.
const ATOMS = [
  "a",
  "b",
  "1",
  ".5",
  "'x'",
  '"it\'s"',
  "`x  \n\n\n  y`",
  "/ x/u",
  "new A",
  "<p>\n a  b\u00A0\n <b> c </b>{ a }</p>",
  "<A\nb='c' d = {a}/>",
];
const EXPRESSIONS = [
  "f(_E_,_E_)",
  "[_E_,_E_]",
  "({_k_:_E_,_'l-m':E_})",
  "(E_+_E)",
  "(a_?_E_:_E)",
  "(E)_._k",
  "(E)_[_E_]",
  "(-_(-_E))",
  "(typeof _E)",
  "((_p_) =>_E)",
  "(p=>_{_S_})",
  "(function_(_p_)_{_S_})",
  "tag_`${_E_}`",
  "(b_&&_E)",
];
const STATEMENTS = [
  "f(E);",
  "f(E)\n;",
  "[E].map(f);",
  "(E).k();",
  "`x`.at(E);",
  "a_=_E;",
  "a++;",
  "++b;",
  "'use strict';",
  "if_(a)_{_S_}_else_{_S_}",
  "if_(b)_f(E);",
  "for_(const p of _E)_{_S_}",
  "try_{_S_}_finally_{_S_}",
  "switch_(a)_{_case 1_:_f(E);_}",
  "do_{_S_}_while_(a);",
  "(class_{_k_=_E;_[b]_=_1;_static;_*_m_()_{_yield*_E;_}_get;_n(){}_});",
  "(function(){_return (_E_);_})();",
];
const TYPES = [
  "A_|_B",
  "|_A_|_{_k:_A_&_B_}_|_Array<_A_|_B_>",
  "A_&_B",
  "Map<_A_,_B_>",
  "{_k_:_A_,_(_p:A_)_:_B;_[l:string]:A;_<U>():U_}",
  "[_k_:_A_,_l?:B_]",
  "(p_:_A)_=>_B",
];
const TYPED_STATEMENTS = [
  "f(a as T);",
  "f(<U,>(_p_:_T_)=>_p);",
  "{_interface I_{_k_?_:_T;_m()_:_A;_new():A_}_}",
  "{_enum N_{_K_=_1_,_L_}_}",
];
const GAPS = ["", "", "", " ", " ", "   ", "\t", "\n", "  \n\n\n     ", " /* c */ ", " // c\n"];

function expansionOf(pattern: string, depth: number, statements: string[]): fc.Arbitrary<string> {
  const oneOf = (patterns: string[], left: number) =>
    fc.constantFrom(...patterns).chain((next) => expansionOf(next, left, statements));
  const parts = pattern.split(/([EST_])/u).map((part) => {
    if (part === "_") return fc.constantFrom(...GAPS);
    if (part === "T") return oneOf(TYPES, 0);
    if (part === "E") return oneOf(depth > 0 ? [...EXPRESSIONS, ...ATOMS] : ATOMS, depth - 1);
    if (part === "S") return depth > 0 ? oneOf(statements, depth - 1) : fc.constant("f();");
    return fc.constant(part);
  });
  return fc.tuple(...parts).map((texts) => texts.join(""));
}

/** Another judge than the product's own: what TypeScript compiles the text to, node by node. */
function compiled(fileName: string, text: string) {
  const { outputText } = ts.transpileModule(text, {
    fileName,
    compilerOptions: { jsx: ts.JsxEmit.React, target: ts.ScriptTarget.ESNext },
  });
  const describeNode = (node: ts.Node): unknown => {
    if (ts.isParenthesizedExpression(node)) return describeNode(node.expression);
    const children: unknown[] = [];
    node.forEachChild((child) => void children.push(describeNode(child)));
    const detail = ts.isSourceFile(node) ? "" : (Reflect.get(node, "text") ?? Reflect.get(node, "operator"));
    return [ts.SyntaxKind[node.kind], detail, ...children];
  };
  return describeNode(ts.createSourceFile("out.js", outputText, ts.ScriptTarget.ESNext));
}

it.each([
  { seed: 1, extension: "jsx", format: "true", lineBreak: "\n" },
  { seed: 2, extension: "jsx", format: '{ indent: "tab", quotes: "single", semi: false }', lineBreak: "\r\n" },
  { seed: 3, extension: "tsx", format: "{ indent: 4, semi: false }", lineBreak: "\n" },
])(
  "settles in one run and keeps what .$extension files compile to, with format: $format",
  async ({ seed, extension, format, lineBreak }) => {
    const statements = extension === "tsx" ? [...STATEMENTS, ...TYPED_STATEMENTS] : STATEMENTS;
    const scripts = fc.sample(expansionOf("S_S_S\n", 3, statements), { seed, numRuns: 40 });
    const files = Object.fromEntries(
      scripts.map((text, index) => [`${index}.${extension}`, text.replaceAll("\n", lineBreak)]),
    );
    const fixed = await fix({ config: `linted({ typeAware: false, format: ${format} })`, files });

    for (const [name, text] of Object.entries(files)) {
      expect(compiled(name, fixed[name]), text).toEqual(compiled(name, text));
      expect(new Set(fixed[name].match(/\r?\n/gu)), text).toEqual(new Set([lineBreak]));
    }
    expect(Object.keys(files).filter((name) => fixed[name] === files[name])).toEqual([]);
  },
);
