import { describe, expect, it } from "vitest";
import { toyProject } from "./resolve.js";

async function indents({ rulesFor }, ...files) {
  return Promise.all(files.map(async (file) => (await rulesFor(file))["base/indent"]?.[1]));
}

describe(".editorconfig", () => {
  it("merges style and size separately, section by section and folder by folder", async () => {
    const project = toyProject(
      {},
      {
        ".editorconfig":
          "[*]\nindent_style = tab\nindent_size = 4\n[*.ts]\nindent_size = 3\n[{lib,bin}/**.js]\nindent_style = space\n",
        "web/.editorconfig": "[*]\nindent_style = space\n",
        "own/.editorconfig": "root = true\n",
      },
    );
    expect(await indents(project, "a.js", "a.ts", "lib/x/a.js", "web/a.js", "web/a.ts", "own/a.js")).toEqual([
      "tab",
      "tab",
      4,
      4,
      3,
      2,
    ]);
  });

  it.each([
    ["a byte-order mark and CRLF", "\uFEFF[*]\r\nindent_size = 4\r\n"],
    ["UTF-16", Buffer.from("\uFEFF[*]\nindent_size = 4\n", "utf16le")],
    ["capitals, comments and stray lines", "oops\n[*] # all\nINDENT_SIZE=4 ; wide\n"],
    ["tab_width", "[*]\nindent_style = space\nindent_size = tab\ntab_width = 4\n"],
  ])("is read with %s", async (_, text) => {
    expect(await indents(toyProject({}, { ".editorconfig": text }), "a.js")).toEqual([4]);
  });

  it("lets ** cross folders inside a name, and inside braces", async () => {
    const project = toyProject(
      {},
      { ".editorconfig": "[a**z.js]\nindent_size = 3\n[src/{**.js,**.ts}]\nindent_size = 4\n" },
    );
    const files = ["az.js", "lib/am/n/oz.js", "b/z.js", "src/b.ts", "src/x/y/b.js", "lib/src/b.js"];
    expect(await indents(project, ...files)).toEqual([3, 3, 2, 4, 4, 2]);
  });

  it("takes tab_width from any section that matches", async () => {
    const project = toyProject(
      {},
      {
        ".editorconfig": "[*]\ntab_width = 8\n[*.js]\nindent_size = tab\n",
        "web/.editorconfig": "[*]\ntab_width = 3\n",
      },
    );
    expect(await indents(project, "a.js", "a.ts", "web/a.js", "web/a.ts")).toEqual([8, 2, 3, 2]);
  });

  it("reaches a config further down the repository", async () => {
    const project = toyProject(
      {},
      { ".git/HEAD": "", ".editorconfig": "[packages/*/src/**]\nindent_size = 8\n", "packages/a/x": "" },
      "packages/a",
    );
    expect(await indents(project, "src/a.js", "a.js")).toEqual([8, 2]);
  });

  it("yields to format.indent alone", async () => {
    const files = { ".editorconfig": "[*]\nindent_size = 4\n" };
    expect(await indents(toyProject({ format: { indent: 3 } }, files), "a.js")).toEqual([3]);
    expect(await indents(toyProject({ format: { semi: false } }, files), "a.js")).toEqual([4]);
  });
});

describe("another formatter", () => {
  it.each([
    [".prettierrc.yaml", ""],
    ["prettier.config.mjs", ""],
    ["biome.jsonc", ""],
    ["dprint.json", ""],
    [".oxfmtrc.json", ""],
    ["package.json", '{ "prettier": {} }'],
    ["package.json", '\uFEFF{ "devDependencies": { "@biomejs/biome": "2" } }'],
  ])("turns layout off: %s %s", async (name, text) => {
    expect(await indents(toyProject({}, { [name]: text }), "a.js")).toEqual([undefined]);
  });

  it("owns only its folder", async () => {
    expect(await indents(toyProject({}, { "(web)/.prettierrc": "" }), "a.js", "(web)/a.js")).toEqual([2, undefined]);
  });

  it("yields to the format option", async () => {
    expect(await indents(toyProject({ format: true }, { ".prettierrc": "" }), "a.js")).toEqual([2]);
  });
});

describe("ignored files", () => {
  it("come back with gitignore: false, or a negation", async () => {
    const files = { ".gitignore": "*.gen.js\n" };
    const verdicts = [{}, { gitignore: false }, { ignores: ["!a.gen.js"] }].map((options) =>
      toyProject(options, files).eslint.isPathIgnored("a.gen.js"),
    );
    expect(await Promise.all(verdicts)).toEqual([true, false, false]);
  });

  it("come back with their folder, and may be made after the config has loaded", async () => {
    const { eslint } = toyProject({ ignores: ["!out/"] }, { ".gitignore": "out\n*.gen.js\n!kept.gen.js\n" });
    const verdicts = ["out/deep/a.js", "out/a.gen.js", "new/kept.gen.js"].map((file) => eslint.isPathIgnored(file));
    expect(await Promise.all(verdicts)).toEqual([false, true, false]);
  });

  it("include what the repository of a linked worktree excludes", async () => {
    const { eslint } = toyProject(
      {},
      {
        "main/.git/info/exclude": "/notes.js\n",
        "main/.git/worktrees/tree/commondir": "../..\n",
        "tree/.git": "gitdir: ../main/.git/worktrees/tree\n",
      },
      "tree",
    );
    expect([await eslint.isPathIgnored("notes.js"), await eslint.isPathIgnored("a.js")]).toEqual([true, false]);
  });

  it("do not include a whole project that sits in an ignored folder", async () => {
    const { eslint } = toyProject({}, { ".git/HEAD": "", ".gitignore": "scratch\n", "scratch/a.js": "" }, "scratch");
    expect(await eslint.isPathIgnored("a.js")).toBe(false);
  });
});
