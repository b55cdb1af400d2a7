import fs from "node:fs";
import path from "node:path";
import { createProject, messagesIn, repository } from "@linted/testkit";
import { ESLint } from "eslint";
import { expect, it } from "vitest";

const SLOW = 900_000;

/** A project that holds a package's published sources, beside that package's own dependencies. */
function projectWith(name: string, sources: string, spec = {}) {
  const installed = fs.realpathSync(path.join(repository, "node_modules", name));
  const folder = createProject({ config: "linted()", files: {}, ...spec });
  fs.cpSync(path.join(installed, sources), path.join(folder, "lib", "src"), { recursive: true });
  fs.symlinkSync(path.dirname(installed), path.join(folder, "lib", "node_modules"), "junction");
  return folder;
}

it.each([
  ["rxjs", "src", ".ts", 251],
  ["bits-ui", "dist", ".svelte", 226],
  ["html5-boilerplate", "dist", ".html", 2],
])(
  "lints %s with no crash and no parse error",
  async (name, sources, extension, count) => {
    const found = Object.entries(await messagesIn(projectWith(name, sources, { uses: ["svelte"] })));
    expect(found.filter(([file]) => file.endsWith(extension))).toHaveLength(count);
    expect(
      found.flatMap(([file, messages]) =>
        messages.filter(({ fatal }) => fatal).map(({ message }) => `${file}: ${message}`),
      ),
    ).toEqual([]);
  },
  SLOW,
);

it(
  "settles under --fix on rxjs with every preset on",
  async () => {
    const cwd = projectWith("rxjs", "src", {
      config: 'linted({ presets: ["ai", "docs", "tailwind"] })',
      uses: ["eslint-plugin-better-tailwindcss", "eslint-plugin-jsdoc", "eslint-plugin-sonarjs", "tailwindcss"],
    });
    const results = await new ESLint({ cwd, fix: true }).lintFiles(["lib/src"]);
    expect(results.filter(({ output }) => output !== undefined).length).toBeGreaterThan(200);
    expect(
      results
        .filter(({ fixableErrorCount, fatalErrorCount }) => fixableErrorCount + fatalErrorCount > 0)
        .map(({ filePath }) => filePath),
    ).toEqual([]);
  },
  SLOW,
);
