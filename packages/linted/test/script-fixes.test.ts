import { subscribe, unsubscribe } from "node:diagnostics_channel";
import path from "node:path";
import { isOn, type Plan, PLAN_CHANNEL, prefixOf } from "@linted/core";
import { createProject, messagesIn, repository } from "@linted/testkit";
import { ESLint, type Rule } from "eslint";
import ts from "typescript";
import { expect, it } from "vitest";
import linted from "../dist/index.js";
import { type Cases, expectFixes, filesOf } from "./fix-cases.js";

const toConst = (text: string): [string, string] => [text, text.replaceAll("let ", "const ")];
const inFunction = (body: string, parameters = "") => `export function run(${parameters}) {\n  ${body}\n}\n`;

function numbered(extension: string, cases: readonly Cases[string][]): Cases {
  return Object.fromEntries(cases.map((texts, index) => [`case-${index}.${extension}`, texts]));
}

it("has a judgement on the fix of every default rule that has one", () => {
  const plans: Plan[] = [];
  const note = (plan: unknown) => plans.push(plan as Plan);
  subscribe(PLAN_CHANNEL, note);
  const configs = linted({
    root: repository,
    presets: ["ai", "docs", "imports", "limits", "naming", "smells", "tailwind"],
  });
  unsubscribe(PLAN_CHANNEL, note);
  const loaded = [...ESLint.defaultConfig, ...configs].flatMap((config) => Object.entries(config.plugins ?? {}));
  const plugins = Object.fromEntries(loaded);

  function canFix(ruleId: string) {
    const prefix = prefixOf(ruleId);
    const rule = plugins[prefix || "@"].rules?.[prefix ? ruleId.slice(prefix.length + 1) : ruleId] as Rule.RuleModule;
    return Boolean(rule.meta?.fixable);
  }

  const fixing = plans[0].stacks
    .flatMap(({ layers }) => layers.flatMap(({ rules }) => Object.entries(rules)))
    .flatMap(([ruleId, decision]) => (isOn(decision) ? [{ ruleId, ...decision }] : []))
    .filter(({ ruleId, layout }) => !layout && canFix(ruleId));
  expect(fixing.map(({ ruleId }) => ruleId)).toContain("prefer-const");
  expect(fixing.filter(({ fixProof, fixRisk }) => !fixProof && !fixRisk).map(({ ruleId }) => ruleId)).toEqual([]);
});

const BREAKS_TYPES = numbered("ts", [
  inFunction('let mode = "light"; return mode === "dark";'),
  inFunction("let n = -1; switch (n) { case 2: return 1; default: return 0; }"),
  inFunction('let mode = "light"; const alias = mode; return alias === "dark";'),
  inFunction('let mode = on ? "a" : "b"; return mode === "c";', "on: boolean"),
  inFunction('let mode = "a"; const other: typeof mode = "b"; return other;'),
  inFunction("let n = 20; return hold(n).is(13);", "hold: <const T>(one: T) => { is(other: T): void }"),
  inFunction("let n = 20; const held = hold({ n }); return held.n === 13;", "hold: <const T>(one: T) => T"),
  inFunction("let n = 20; visit(n, x => x === 13);", "visit: <const T>(one: T, each: (x: T) => void) => void"),
  inFunction("let a = Symbol(); const b = Symbol(); return a === b;"),
  inFunction("let n = 1; if (!n) return n.toFixed(); return 0;"),
  inFunction("let index = 2; return pair[index];", "pair: [1, 2]"),
  inFunction('let isText = typeof name === "string"; if (isText) return 0; return name.length;', "name: string"),
  inFunction(
    'let { kind } = shape; if (kind === "a" || kind === "b") return 0; return shape.kind;',
    'shape: { kind: "a" } | { kind: "b" }',
  ),
  inFunction('if (Boolean(user)) return "known"; return user.name;', "user: { name: string }"),
  inFunction("if (!!load) return 1; return 0;", "load: () => void"),
  inFunction("const known = user ? true : false; if (known) return 1; return user.name;", "user: { name: string }"),
  inFunction('const mask = parseInt("11", 2); return mask === 4;'),
  inFunction("const name: string = user!?.name; return name;", "user?: { name: string }"),
  `${inFunction('let a = "a"; if (on) return a; return "b";', "on: boolean")}export const is = run(true) === "c";\n`,
  "export namespace Settings {\n  export let level = Date.now();\n}\nSettings.level = 2;\n",
  "enum Way { Up, Down }\nexport let way = Way.Up;\nexport function isDown() { return way === Way.Down; }\n",
]);

function filesWithTypeErrors(folder: string, names: readonly string[]) {
  const options = { strict: true, noEmit: true, types: [], lib: ["lib.es2022.d.ts"], target: ts.ScriptTarget.ES2022 };
  const program = ts.createProgram(
    names.map((name) => path.join(folder, name)),
    options,
  );
  const errorsIn = (name: string) => program.getSemanticDiagnostics(program.getSourceFile(path.join(folder, name)));
  return names.filter((name) => errorsIn(name).length > 0);
}

it("only suggests the fixes that the compiler would refuse", async () => {
  await expectFixes(BREAKS_TYPES);

  const files = filesOf(BREAKS_TYPES);
  const names = Object.keys(files);
  const folder = createProject({ files, config: "linted({ format: false, typeAware: false })" });
  const found = await messagesIn(folder);
  const suggested = names.map((name): [string, string] => {
    const offered = found[name].flatMap(({ suggestions = [] }) => suggestions);
    const fix = offered.find(({ desc }) => desc.startsWith("Apply the fix"))?.fix;
    return [name, fix ? files[name].slice(0, fix.range[0]) + fix.text + files[name].slice(fix.range[1]) : files[name]];
  });
  expect(filesWithTypeErrors(folder, names)).toEqual([]);
  expect(filesWithTypeErrors(createProject({ files: Object.fromEntries(suggested) }), names)).toEqual(names);
});

it("keeps the everyday fixes", async () => {
  await expectFixes(
    numbered("ts", [
      toConst(inFunction("let n = 1; return n;")),
      toConst(inFunction('let s = "x"; console.log(s, `${s}!`, s.length, { s }, s + "y");')),
      toConst(inFunction("let count = list.length; return count === 0;", "list: string[]")),
      toConst(inFunction('let mode: string = "a"; return () => mode === "b";')),
      toConst(
        inFunction("let { a, b } = pair; for (let key of a) console.log(key, b);", "pair: { a: string[]; b: 1 }"),
      ),
      toConst(inFunction("let one = list.at(0); if (one) return list; return one === undefined;", "list: object[]")),
      toConst(inFunction("let n = 1; setTimeout(() => run(list), n); list.push(Math.max(n, 2));", "list: number[]")),
      toConst("export let cache = new Map();\n"),
      [inFunction("if (!!name) return;", "name?: object"), inFunction("if (name) return;", "name?: object")],
      [inFunction("return Boolean(name) ? 1 : 2;", "name: string"), inFunction("return name ? 1 : 2;", "name: string")],
      [inFunction("return n > 1 ? true : false;", "n: number"), inFunction("return n > 1;", "n: number")],
      [inFunction("return user!!.name;", "user?: Error"), inFunction("return user!.name;", "user?: Error")],
    ]),
  );
});

it("puts a cast in parentheses where `as` would take in more", async () => {
  const exported = (code: string) => `export const a = ${code};\n`;
  const cast = (before: string, after = before): [string, string] => [exported(before), exported(after)];
  await expectFixes({
    ...numbered("ts", [
      cast("<number>b", "b as number"),
      cast("f(<number>b)", "f(b as number)"),
      cast("<number>b & 0xff", "(b as number) & 0xff"),
      cast("<number>b | 1", "(b as number) | 1"),
      cast("<T>b < c", "(b as T) < c"),
      cast("c & <number>b & 1", "c & (b as number) & 1"),
      cast("c + <number>b * 2", "c + (b as number) * 2"),
      cast("(<number>b) & 1", "(b as number) & 1"),
      cast("<T>(b, c)", "(b, c) as T"),
      cast("() => <T>{ b }.b", "() => ({ b }.b as T)"),
      cast("<T><unknown>b", "(b as unknown) as T"),
      cast("<T> /* why */ b"),
    ]),
    "default.ts": ["export default <T>function () {};\n", "export default (function () {} as T);\n"],
  });
});

it("goes by what runs in JavaScript, and by types where they are checked", async () => {
  const literal = inFunction('let mode = "light"; return mode === "dark";');
  await expectFixes(
    {
      "plain.js": toConst(literal),
      "checked.js": `// @ts-check\n${literal}`,
      "miscounted.js": inFunction("let { a: { b, c } } = o, d = 1; d++; return [b, c, d];", "o"),
      "eval.js": inFunction('let a = 1; eval("a = 2"); return a;'),
      "semicolon.js": inFunction("f()\n  !![a][0] ? f() : a", "f, a"),
      "comment.js": inFunction("return a /* why */ ? false /* so */ : true;", "a"),
      "shared.js": "let volume = 1;\nconsole.log(volume);\n",
      "alone.js": toConst("let pitch = 1;\nconsole.log(pitch);\n"),
      "page.html": '<button onclick="volume += 1">Up</button>\n',
      "a.test.js": [
        'it("a", (toBeCalled) => { expect(1)[toBeCalled](); expect(1).toBeCalled(); });\n',
        'it("a", (toBeCalled) => { expect(1)[toBeCalled](); expect(1).toHaveBeenCalled(); });\n',
      ],
      "Prop.svelte": '<script>\n  let name = "a";\n  export { name as class };\n</script>\n{name}\n',
      "Local.svelte": toConst('<script lang="ts">\n  let name = "a";\n</script>\n{name}\n'),
      "Compared.svelte": '<script lang="ts">\n  let name = "a";\n</script>\n{#if name === "b"}b{/if}\n',
    },
    { uses: ["jest", "svelte"] },
  );
  const jsconfig = '{ "compilerOptions": { "checkJs": true } }\n';
  await expectFixes({ "a.js": literal }, { files: { "jsconfig.json": jsconfig } });
});
