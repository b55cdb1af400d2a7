import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { createProject, lint, messagesIn, repository, summarize, writeFiles } from "@linted/testkit";
import { expect, it } from "vitest";
import { CONFIG, FAULTS, manifest, ofReact, PEERS, rendering } from "./samples.js";

const [HOOKS] = PEERS;
const CONDITIONAL = FAULTS["react-hooks/rules-of-hooks"];
const FOUND = ["react-hooks/rules-of-hooks:3"];
const STRICTEST = 'linted({ format: false, typeAware: false, react: true, presets: ["strictest"] })';

it("asks of each package only what its oldest React has", async () => {
  const ranges = { 17: "^17.0.2", 18: "^19 || ^18.2", 19: "19", catalog: "catalog:react19" };
  const files = Object.fromEntries(
    Object.entries(ranges).flatMap(([folder, react]) => [
      [`${folder}/package.json`, manifest({ react })],
      [`${folder}/root.jsx`, FAULTS["@eslint-react/dom-no-render"]],
      [`${folder}/form.jsx`, FAULTS["@eslint-react/dom-no-use-form-state"]],
      [
        `${folder}/ref.jsx`,
        'import { forwardRef } from "react";\nexport const A = forwardRef((_, ref) => <p ref={ref} />);\n',
      ],
      [`${folder}/image.jsx`, rendering('<img alt="" fetchPriority="high" />')],
    ]),
  );
  files["catalog/node_modules/react/package.json"] = '{ "version": "17.0.2" }';
  const found = ofReact(await lint({ config: STRICTEST, uses: PEERS, files }));
  expect(Object.keys(found).sort()).toEqual(["18/root.jsx", "19/form.jsx", "19/ref.jsx", "19/root.jsx"]);
});

it("leaves the other packages of a workspace alone", async () => {
  const store = 'import { useStore } from "./store.js";\nexport const store = useStore();\n';
  const files = {
    "web/package.json": manifest({ react: "19" }),
    "web/store.js": store,
    "admin/package.json": manifest({ vue: "3" }),
    "admin/store.js": store,
    "api/package.json": manifest({}),
    "api/store.js": store,
    "web/solid.jsx": 'import { Show } from "solid-js";\nexport const A = () => <Show><p class="a" /></Show>;\n',
  };
  expect(Object.keys(ofReact(await lint({ config: CONFIG, uses: PEERS, files })))).toEqual(["web/store.js"]);
});

it("lints JSX and TSX alone", async () => {
  const config = 'import react from "@linted/react";\n\nexport default react({ format: false });\n';
  const files = { "eslint.config.js": config, "A.jsx": CONDITIONAL, "B.tsx": CONDITIONAL };
  const found = await lint({ uses: [...PEERS, "@linted/react"], files });
  expect(ofReact(found)).toEqual({ "A.jsx": FOUND, "B.tsx": FOUND });
  expect(found["A.jsx"]).toContain("no-unused-vars:1");
  expect(found["B.tsx"]).toContain("@typescript-eslint/no-unused-vars:1");
});

it("runs where the project has TypeScript 7", async () => {
  const [, name] = PEERS;
  const plugin = fs.realpathSync(path.join(repository, "packages/react/node_modules", name));
  expect(createRequire(`${plugin}/`)("typescript/package.json").version).toMatch(/^7\./u);
  const files = { "A.tsx": FAULTS["@eslint-react/no-missing-key"] };
  const folder = createProject({ config: CONFIG, uses: PEERS, files });
  fs.unlinkSync(path.join(folder, "node_modules", name));
  fs.symlinkSync(plugin, path.join(folder, "node_modules", name), "junction");
  expect((await messagesIn(folder))["A.tsx"].map(summarize)).toContain("@eslint-react/no-missing-key:3");
});

function beside(preset: string, ours = CONFIG) {
  return `import hooks from "${HOOKS}";\nimport linted from "linted";\n\nexport default [${preset}, ...${ours}];\n`;
}

it("shares the hooks plugin with the project's own config", async () => {
  const files = { "eslint.config.js": beside("hooks.configs.flat.recommended"), "A.jsx": CONDITIONAL };
  expect(ofReact(await lint({ uses: PEERS, files }))).toEqual({ "A.jsx": FOUND });
});

/** The two rules of an older version, and its preset that holds another object than the package exports. */
function withOldHooks(version: string, config: string) {
  const folder = createProject({
    uses: PEERS.filter((name) => name !== HOOKS),
    files: { "eslint.config.js": config, "A.jsx": CONDITIONAL },
  });
  const real = fs.realpathSync(path.join(repository, "node_modules", HOOKS));
  writeFiles(path.join(folder, "node_modules", HOOKS), {
    "package.json": JSON.stringify({ name: HOOKS, version }),
    "index.js": `const all = require(${JSON.stringify(real)}).rules;
      const rules = { "rules-of-hooks": all["rules-of-hooks"], "exhaustive-deps": all["exhaustive-deps"] };
      const plugin = { rules };
      module.exports = { rules, configs: { "recommended-latest": { plugins: { get "react-hooks"() { return plugin; } } } } };`,
  });
  return folder;
}

it("runs with version 5 of the hooks plugin, beside its preset", async () => {
  const found = await messagesIn(withOldHooks("5.2.0", beside('hooks.configs["recommended-latest"]', STRICTEST)));
  expect(found["A.jsx"].map(summarize)).toEqual(expect.arrayContaining(FOUND));
});

it("refuses an older one, with the command to run", async () => {
  await expect(messagesIn(withOldHooks("4.6.2", beside("{}")))).rejects.toThrow(`Run: npm install -D ${HOOKS}@7`);
});
