import { spawnSync } from "node:child_process";
import path from "node:path";
import { createProject, messagesIn, repository, summarize } from "@linted/testkit";
import type { ESLint } from "eslint";
import { expect, it } from "vitest";

const ASSERTION = "@typescript-eslint/no-unnecessary-type-assertion";
const TSCONFIG = '{ "compilerOptions": { "strict": true } }';
const NARROWED = `export function later(names?: string[]) {
  names = names ?? [];
  return () => names!.length;
}
export const present = (all: (string | undefined)[]) => all.filter(one => one !== undefined) as string[];
export const plain = (name: string) => name as string;
`;
const packageWith = (version: string) => ({
  [`${version}/tsconfig.json`]: TSCONFIG,
  [`${version}/node_modules/typescript/package.json`]: JSON.stringify({ version }),
  [`${version}/a.ts`]: NARROWED,
});

it("blames no code for a module that is missing further up, or for what a newer compiler infers", async () => {
  const cwd = createProject({
    files: {
      "tsconfig.json": TSCONFIG,
      "db.ts": 'import { Client } from "./generated/client";\nexport const db = new Client();\n',
      "posts.ts": 'import { db } from "./db";\nexport const titles = () => db.posts().map(post => post.title);\n',
      "own.ts":
        'export const total = () => JSON.parse("{}").total;\nexport type Box<Value = any> = { value: Value };\n',
      ...packageWith("5.3.3"),
      ...packageWith("5.4.5"),
      ...packageWith("5.9.2"),
    },
  });
  const wanted = {
    "posts.ts": [],
    "own.ts": ["@typescript-eslint/no-unsafe-return:1", "@typescript-eslint/no-unsafe-member-access:1"],
    "5.3.3/a.ts": [`${ASSERTION}:6`],
    "5.4.5/a.ts": [`${ASSERTION}:3`, `${ASSERTION}:6`],
    "5.9.2/a.ts": [`${ASSERTION}:3`, `${ASSERTION}:5`, `${ASSERTION}:6`],
  };
  const inESLint = Object.entries(await messagesIn(cwd)).map(([name, messages]) => [name, messages.map(summarize)]);
  expect(Object.fromEntries(inESLint)).toMatchObject(wanted);

  const bin = path.join(repository, "packages/linted/dist/bin.js");
  const results: ESLint.LintResult[] = JSON.parse(
    spawnSync(process.execPath, [bin, "--format", "json"], { cwd, encoding: "utf8" }).stdout,
  );
  const native = results.map(({ filePath, messages }) => [
    path.relative(cwd, filePath).replaceAll(path.sep, "/"),
    messages.map(summarize),
  ]);
  expect(Object.fromEntries(native)).toMatchObject(wanted);
});
