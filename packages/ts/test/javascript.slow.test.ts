import { createProject, type Files, findings, linted, messagesIn, summarize, writeFiles } from "@linted/testkit";
import { expect, it } from "vitest";

const config = "linted({ edition: 2, format: false })";
const [FLOATING, MISUSED] = ["floating", "misused"].map((kind) => `@typescript-eslint/no-${kind}-promises`);
const SAVE = "export async function save() {}\n";

/** The findings of `eslint`, which `linted` must share. It must not have fallen back to ESLint for them. */
async function found(files: Files, uses: string[] = []) {
  const folder = createProject({ files, config, uses });
  const faulty = Object.entries(await messagesIn(folder)).filter(([, messages]) => messages.length > 0);
  const ofCommand = Object.entries(findings(folder)).filter(([, rules]) => rules.length > 0);
  expect(ofCommand).toEqual(faulty.map(([name, messages]) => [name, messages.map(({ ruleId }) => ruleId)]));
  expect(linted(folder).stderr).toBe("");
  return Object.fromEntries(faulty.map(([name, messages]) => [name, messages.map(summarize)]));
}

it("follows a promise through modules, CommonJS and TypeScript", async () => {
  expect(
    await found({
      "db.js": SAVE,
      "store.cjs": "exports.load = async () => 1;\n",
      "typed.ts": "export declare function send(): Promise<void>;\n",
      "a.js":
        'import { save } from "./db.js";\nimport { send } from "./typed.js";\nsave();\nif (send()) await save();\n',
      "b.cjs": 'const { load } = require("./store.cjs");\nload();\nvoid load();\n',
      "c.jsx": 'import { save } from "./db.js";\nexport const button = <p onClick={save}>{save() ? 1 : 2}</p>;\n',
    }),
  ).toEqual({ "a.js": [`${FLOATING}:3`, `${MISUSED}:4`], "b.cjs": [`${FLOATING}:2`], "c.jsx": [`${MISUSED}:2`] });
});

it.each([
  ["tsconfig.json", '"include": ["src/**/*.ts"]'],
  ["tsconfig.json", '"include": ["src"]'],
  ["jsconfig.json", '"include": ["src"]'],
])("takes the aliases of a %s with %s", async (name, include) => {
  const options = '{ "allowJs": true, "module": "preserve", "paths": { "@/*": ["./src/*"] } }';
  const files = { "src/db.js": SAVE, "src/a.js": 'import { save } from "@/db";\nsave();\n' };
  expect(await found({ [name]: `{ "compilerOptions": ${options}, ${include} }\n`, ...files })).toEqual({
    "src/a.js": [`${FLOATING}:2`],
  });
});

it("says nothing of any, of listeners, or of another script's names", async () => {
  expect(
    await found({
      "a.js": "export const total = (order) => JSON.parse(order).lines.first.price();\nsetTimeout(async () => {});\n",
      "one.js": "/* exported start */\nasync function start() {}\n",
      "two.js": "function start() {}\nstart();\n",
    }),
  ).toEqual({});
});

it("reports an async callback of forEach, also in a suite", async () => {
  const loop = "[1].forEach(async (each) => { await each; });\n";
  expect(
    await found({ "a.js": loop, "a.test.js": `it("loops", () => {\n${loop}expect(1).toBe(1); });\n` }, ["jest"]),
  ).toEqual({
    "a.js": [`${MISUSED}:1`],
    "a.test.js": [`${MISUSED}:2`],
  });
});

it("still reads JavaScript that TypeScript refuses, and a page's scripts", async () => {
  expect(
    await found({
      "a.cjs": "function mode() { return 0755; }\nif (mode()) mode();\n",
      "a.html": "<script>fetch('/a');</script>\n",
    }),
  ).toEqual({ "a.cjs": ["no-octal:1"] });
});

it("gives no types to a script that would stall the compiler, and keeps those of its neighbours", async () => {
  const steps = (count: number) =>
    `${SAVE}let text = String(save);\n${'if (text) text = text.replace("a", "b");\n'.repeat(count)}save(text);\n`;
  expect(await found({ "long.js": steps(200), "short.js": steps(5) })).toEqual({ "short.js": [`${FLOATING}:8`] });
});

it("heeds disable comments", async () => {
  expect(await found({ "a.js": `${SAVE}// eslint-disable-next-line ${FLOATING}\nsave();\n` })).toEqual({});
});

it("checks a caller again once its callee is async", () => {
  const files = { "db.cjs": "exports.save = () => 1;\n", "a.cjs": 'require("./db.cjs").save();\n' };
  const folder = createProject({ files, config });
  expect(findings(folder)["a.cjs"]).toEqual([]);
  writeFiles(folder, { "db.cjs": "exports.save = async () => 1;\n" });
  expect(findings(folder)["a.cjs"]).toEqual([FLOATING]);
});
