import { createProject, linted, writeFiles } from "@linted/testkit";
import { expect, it } from "vitest";
import { CONFIG } from "./sheets.js";

it("gives another verdict from the cache once a target or a setter comes", () => {
  const sheet = ":root { --line: 0; top: var(--lines); background: url(./a.png); }\n";
  const folder = createProject({ config: CONFIG, files: { "a.css": sheet, "b.png": "" } });
  expect(linted(folder).stdout).toMatch(/--lines[^]*a\.png/u);
  writeFiles(folder, { "a.png": "", "a.js": 'document.body.style.setProperty("--lines", "0");\n' });
  expect(linted(folder).status).toBe(0);
});
