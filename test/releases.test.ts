import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { packageFolders } from "../scripts/workspace.js";
import { repository, temporaryFolder, writeFiles } from "../tools/testkit/src/index.js";

it.each(["patch", "minor", "major"])("a %s change to @linted/yml versions no other language", (bump) => {
  const copy = temporaryFolder();
  const tools = fs.readdirSync(path.join(repository, "tools")).map(name => `tools/${name}`);
  const manifests = [...packageFolders, ...tools].map(folder => `${folder}/package.json`);
  const read = (folder, name) => fs.readFileSync(path.join(folder, name), "utf8");
  writeFiles(copy, {
    ...Object.fromEntries(["package.json", "pnpm-workspace.yaml", ".changeset/config.json"].map(name => [name, read(repository, name)])),
    ...Object.fromEntries(manifests.map(name => [name, JSON.stringify({ ...JSON.parse(read(repository, name)), version: "1.0.0" })])),
    ".changeset/change.md": `---\n"@linted/yml": ${bump}\n---\n\nA change.\n`,
  });
  execFileSync(path.join(repository, "node_modules/.bin/changeset"), ["version"], { cwd: copy, stdio: "pipe" });

  const versioned = manifests.map(name => JSON.parse(read(copy, name))).filter(({ version }) => version !== "1.0.0");
  expect(versioned.map(({ name }) => name)).toEqual(bump === "major" ? ["linted", "@linted/yml"] : ["@linted/yml"]);
});
