import { execFileSync, execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { packageFolders } from "../scripts/workspace.js";
import { repository, temporaryFolder, writeFiles } from "../tools/testkit/src/index.js";

const read = (folder, name) => fs.readFileSync(path.join(folder, name), "utf8");
const tools = fs.readdirSync(path.join(repository, "tools")).map((name) => `tools/${name}`);
const manifests = [...packageFolders, ...tools].map((folder) => `${folder}/package.json`);

/** A copy of the workspace at 1.0.0, after a release of one change. */
function versioned(change: string) {
  const copy = temporaryFolder();
  const copied = [
    "package.json",
    "pnpm-workspace.yaml",
    ".changeset/config.json",
    "docs/install.md",
    "scripts/spread-versions.js",
  ];
  writeFiles(copy, {
    ...Object.fromEntries(copied.map((name) => [name, read(repository, name)])),
    ...Object.fromEntries(
      manifests.map((name) => [name, JSON.stringify({ ...JSON.parse(read(repository, name)), version: "1.0.0" })]),
    ),
    ".changeset/change.md": `---\n${change}\n---\n\nA change.\n`,
  });
  const PATH = [path.join(repository, "node_modules/.bin"), process.env.PATH].join(path.delimiter);
  execSync(JSON.parse(read(copy, "package.json")).scripts["release:version"], {
    cwd: copy,
    env: { ...process.env, PATH },
    stdio: "pipe",
  });
  return copy;
}

it.each(["patch", "minor", "major"])("a %s change to @linted/yml versions no other language", (bump) => {
  const copy = versioned(`"@linted/yml": ${bump}`);
  const changed = manifests.map((name) => JSON.parse(read(copy, name))).filter(({ version }) => version !== "1.0.0");
  expect(changed.map(({ name }) => name)).toEqual(bump === "major" ? ["linted", "@linted/yml"] : ["@linted/yml"]);
});

it("a release versions the root package, and the tarballs in the docs", () => {
  const copy = versioned('"linted": minor\n"@linted/js": patch');
  expect(JSON.parse(read(copy, "package.json")).version).toBe("1.1.0");
  expect(read(copy, "docs/install.md").match(/[\w.-]+\d\.tgz/gu)).toEqual([
    "linted-core-1.0.0.tgz",
    "linted-js-1.0.1.tgz",
  ]);
});

it("a failed upload is tried again, for each package that is tagged at the commit", () => {
  const folder = temporaryFolder();
  writeFiles(folder, {
    "bin/npm": "#!/bin/sh\n",
    "bin/gh": '#!/bin/sh\n[ "$2" = upload ] || exit 0\n[ -e failed ] || { touch failed; exit 1; }\necho "$3 $4"\n',
  });
  for (const name of ["npm", "gh"]) fs.chmodSync(path.join(folder, "bin", name), 0o755);
  const commit = "-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit --allow-empty -m a";
  for (const words of ["init", commit, "tag linted@1.0.0", commit, "tag linted@1.1.0", "tag @linted/js@1.0.1"]) {
    execFileSync("git", words.split(" "), { cwd: folder, stdio: "pipe" });
  }
  const env = { ...process.env, PATH: [path.join(folder, "bin"), process.env.PATH].join(path.delimiter) };
  expect(execFileSync(path.join(repository, ".github/attach-tarballs"), { cwd: folder, env, encoding: "utf8" })).toBe(
    "@linted/js@1.0.1 tarballs/linted-js-1.0.1.tgz\nlinted@1.1.0 tarballs/linted-1.1.0.tgz\n",
  );
});
