import { createProject, linted, writeFiles } from "@linted/testkit";
import { expect, it } from "vitest";
import { CONFIG } from "./sheets.js";

const SHEET = ":root { --line: 0; top: var(--lines); background: url(./a.png); }\n";

it.each([
  ["a.css", SHEET],
  ["A.svelte", `<style lang="scss">${SHEET}</style>\n`],
])("gives %s another verdict from the cache once a target or a setter comes", (name, text) => {
  const folder = createProject({ config: CONFIG, uses: ["linted", "svelte"], files: { [name]: text, "b.png": "" } });
  expect(linted(folder).stdout).toMatch(/no-missing-files/u);
  writeFiles(folder, { "a.png": "" });
  const { stdout } = linted(folder);
  expect(stdout).toMatch(/no-misspelt-custom-properties/u);
  expect(stdout).not.toMatch(/no-missing-files/u);
  writeFiles(folder, { "a.js": 'document.body.style.setProperty("--lines", "0");\n' });
  expect(linted(folder).status).toBe(0);
});
