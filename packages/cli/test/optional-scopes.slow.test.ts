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

it("offers a cure only for the types that it would have linted", () => {
  const files = { "A.vue": "", "a.scss": "", "a.styl": "" };
  const hintUnder = (config: string) => /To add.*/u.exec(linted(createProject({ config, files })).stdout)?.[0];
  expect(hintUnder("linted()")).toBe("To add the .vue, .scss files: linted({ vue: true, edition: 2 })");
  expect(hintUnder("linted({ css: false })")).toBe("To add the .vue files: linted({ vue: true })");
});
