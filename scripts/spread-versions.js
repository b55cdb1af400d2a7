// Carries the packages' versions to where changesets does not: the root package of a git install, and the docs.
import { readFileSync, writeFileSync } from "node:fs";

const TARBALL = /\blinted(?:-(?<folder>[a-z]+))?-\d[\w.-]*\.tgz/gu;

const manifestIn = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
const versionOf = (folder) => manifestIn(`packages/${folder}`).version;

function currentTarball(_name, folder) {
  return folder === undefined ? `linted-${versionOf("linted")}.tgz` : `linted-${folder}-${versionOf(folder)}.tgz`;
}

const root = { ...manifestIn("."), version: versionOf("linted") };
writeFileSync("package.json", `${JSON.stringify(root, undefined, 2)}\n`);
writeFileSync("docs/install.md", readFileSync("docs/install.md", "utf8").replaceAll(TARBALL, currentTarball));
