import { createProject, findings, writeFiles } from "@linted/testkit";
import { expect, it } from "vitest";

const IMPORTS = "@typescript-eslint/consistent-type-imports";
const UNUSED = "@typescript-eslint/no-unused-vars";

const files = {
  "tsconfig.json": '{ "extends": "./base.json" }',
  "parts.ts": "export class Shelf {\n  size = 1;\n}\nexport const el = (..._: unknown[]): void => undefined;\n",
  "shop.ts":
    'import { el, Shelf } from "./parts";\n\n@el\nexport class Shop {\n  constructor(readonly shelf: Shelf) {}\n}\n',
  "page.tsx": 'import { el, Shelf } from "./parts";\n\nconsole.log(<>Tea</>);\n',
};

const base = (compilerOptions: object) => ({ "base.json": JSON.stringify({ compilerOptions }) });

it.each([true, false])("parses with the tsconfig's options, and sees them change (typeAware: %s)", (typeAware) => {
  const config = `linted({ format: false, typeAware: ${typeAware}, rules: { "${IMPORTS}": "error" } })`;
  const options = { experimentalDecorators: true, jsx: "react" };
  const asking = { ...options, emitDecoratorMetadata: true, jsxFactory: "el", jsxFragmentFactory: "Shelf.Fragment" };
  const cwd = createProject({ config, files: { ...files, ...base(options) } });
  expect(findings(cwd, "shop.ts page.tsx")).toEqual({ "shop.ts": [IMPORTS], "page.tsx": [UNUSED, UNUSED] });
  writeFiles(cwd, base(asking));
  expect(findings(cwd, "shop.ts page.tsx")).toEqual({ "shop.ts": [], "page.tsx": [] });
});
