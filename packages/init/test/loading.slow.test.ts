import { createProject, linted, preloading } from "@linted/testkit";
import { expect, it } from "vitest";

const TELL_SCRIPTS = preloading(`
  import { Session } from "node:inspector";
  process.on("exit", () => {
    const session = new Session();
    session.connect();
    session.on("Debugger.scriptParsed", ({ params }) => /^file:.*init.dist/.test(params.url) && console.error(params.url));
    session.post("Debugger.enable");
  });
`);

/** What a run on a file with one fault says of the scripts of this package that it has loaded. */
function loadedBy(words: string, config: string | false) {
  const folder = createProject({ config, files: { "a.js": "debugger;\n" } });
  const { stdout, stderr } = linted(folder, words, { nodeFlags: TELL_SCRIPTS });
  expect(stdout).toMatch(/1 error/u);
  return stderr;
}

it("a run with a config loads nothing of this package", () => {
  expect(loadedBy("", "linted()")).toBe("");
});

it("a run without one loads what infers a style, and only init loads the rest", () => {
  const loaded = loadedBy("", false);
  expect(loaded).toContain("/init/dist/index.js");
  expect(loaded).not.toMatch(/migration|steps/u);
  expect(loadedBy("init", false)).toContain("/init/dist/migration/");
});
