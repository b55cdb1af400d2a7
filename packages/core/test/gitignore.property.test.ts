import { execFileSync } from "node:child_process";
import { temporaryFolder, writeFiles } from "@linted/testkit";
import { ESLint } from "eslint";
import fc from "fast-check";
import { expect, it } from "vitest";
import { toy } from "./resolve.js";

const FOLDERS = ["", "web/", "web/out/", "web/[slug]/", "web/[slug]/out/", "out/"];
const FILES = FOLDERS.flatMap((folder) => ["a.js", "b.gen.js", "(c).js"].map((name) => folder + name));

const aPattern = fc
  .tuple(
    fc.constantFrom("", "", "!"),
    fc.constantFrom("", "", "/", "**/", "web/", "*/"),
    fc.constantFrom(
      "out",
      "out/",
      "out/**",
      "out/*",
      "web",
      "*.gen.js",
      "a.js",
      "a.js/",
      "(c).js",
      "?.js",
      "*",
      "**",
      String.raw`\[slug\]`,
      "# a.js",
      "a.js  ",
    ),
  )
  .map((parts) => parts.join(""));
const aGitignore = fc
  .tuple(fc.array(aPattern, { maxLength: 3 }), fc.constantFrom("\n", "\r\n"))
  .map(([lines, end]) => lines.map((line) => line + end).join(""));

it.each(["", "web/"])('ignores what git ignores, with the config in "%s"', async (subfolder) => {
  const top = temporaryFolder();
  const root = `${top}/${subfolder}`;
  writeFiles(top, Object.fromEntries(FILES.map((file) => [file, ""])));
  const git = (...words) => execFileSync("git", ["-c", "core.excludesFile=", ...words], { cwd: top, encoding: "utf8" });
  git("init", "--quiet");
  const files = FILES.filter((file) => file.startsWith(subfolder));

  await fc.assert(
    fc.asyncProperty(aGitignore, aGitignore, aGitignore, async (outer, middle, inner) => {
      writeFiles(top, { ".gitignore": outer, "web/.gitignore": middle, "web/[slug]/.gitignore": inner });
      // A project inside an ignored folder is still linted, which is no concern of git's.
      fc.pre(subfolder === "" || !/^(?:\/|\*\*\/)?(?:web|\*+)\r?$/mu.test(outer));
      const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig: toy({ root }) });
      const ignored = await Promise.all(files.map((file) => eslint.isPathIgnored(`${top}/${file}`)));
      const kept = git("ls-files", "-z", "--others", "--exclude-standard").split("\0");
      expect(files.filter((_, index) => !ignored[index])).toEqual(files.filter((file) => kept.includes(file)));
    }),
    { seed: 1, numRuns: 150 },
  );
});

it("ignores what git ignores, with a list of excludes and a repository inside another", async () => {
  const top = temporaryFolder();
  writeFiles(top, Object.fromEntries(FILES.map((file) => [file, ""])));
  const git = (cwd, ...words) => execFileSync("git", ["-c", "core.excludesFile=", ...words], { cwd, encoding: "utf8" });
  const untracked = (cwd) => git(cwd, "ls-files", "-z", "--others", "--exclude-standard").split("\0");
  for (const cwd of [top, `${top}/web`]) git(cwd, "init", "--quiet");

  await fc.assert(
    fc.asyncProperty(aGitignore, aGitignore, aGitignore, async (excludes, outer, inner) => {
      writeFiles(top, { ".git/info/exclude": excludes, ".gitignore": outer, "web/.gitignore": inner });
      const eslint = new ESLint({ cwd: top, overrideConfigFile: true, overrideConfig: toy({ root: top }) });
      const ignored = await Promise.all(FILES.map((file) => eslint.isPathIgnored(file)));
      const kept = untracked(top).flatMap((name) =>
        name === "web/" ? untracked(`${top}/web`).map((file) => name + file) : name,
      );
      expect(FILES.filter((_, index) => !ignored[index])).toEqual(FILES.filter((file) => kept.includes(file)));
    }),
    { seed: 1, numRuns: 100 },
  );
});
