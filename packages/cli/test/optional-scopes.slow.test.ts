import { createProject, linted } from "@linted/testkit";
import { expect, it } from "vitest";

const files = { "README.md": "# A\n", "a.toml": "a = 1\n", "A.vue": "" };

it("gives the keys for the files that a run passed over, but for those that are turned off", () => {
  const folder = createProject({ config: "linted({ markdown: false })", files });
  const { status, stdout } = linted(folder);
  expect(stdout).toContain("Not linted: 1 .vue file, 1 .toml file. To add them: linted({ vue: true, toml: true })");
  expect(status).toBe(0);
  expect(linted(folder, "explain A.vue").stdout).toContain("linted({ vue: true })");
  expect(linted(folder, "rules toml").stdout).toContain("toml/");
});
