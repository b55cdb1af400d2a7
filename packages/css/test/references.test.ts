import { createProject, type Files, messagesIn } from "@linted/testkit";
import { describe, expect, it } from "vitest";
import { CONFIG } from "./sheets.js";

async function messagesOf(rule: string, files: Files, uses: string[] = []) {
  const found = await messagesIn(createProject({ config: CONFIG, files, uses }));
  const messages = Object.values(found).flat();
  return messages.filter(({ ruleId, fatal }) => fatal ?? ruleId === `linted-css/${rule}`).map(({ message }) => message);
}

const image = (address: string) => `a { background: url(${address}); }\n`;

describe("addresses", () => {
  const missing = async (files: Files, uses?: string[]) => messagesOf("no-missing-files", files, uses);

  it("that lead nowhere are reported, with the nearest file", async () => {
    const files = {
      "css/a.css": `@import "./bsae.css";\n${image('"../img/Logo.png?v=2"')}${image("./img/logo.png")}`,
      "css/base.css": "",
      "img/logo.png": "",
      "less/a.less": '@import (reference) "./gone";\n',
      "page.html": `<style>${image("img/lgoo.png")}</style>`,
      "sass/a.scss": '@use "colurs" with ($a: "b");\n@forward "parts/gone";\n@import "colours", "./Colours";\n',
      "sass/_colours.scss": "",
      "sass/parts/_card.scss": "",
    };
    expect(await missing(files)).toEqual([
      '"./bsae.css" leads to no file. Did you mean "./base.css"?',
      expect.stringContaining('"../img/Logo.png?v=2" is "../img/logo.png" on the disk.'),
      '"./img/logo.png" leads to no file. Did you mean "../img/logo.png"?',
      '"./gone" leads to no file.',
      '"img/lgoo.png" leads to no file. Did you mean "./img/logo.png"?',
      '"colurs" leads to no file. Did you mean "./_colours.scss"?',
      '"parts/gone" leads to no file.',
      expect.stringContaining('"./Colours" is "./_colours.scss" on the disk.'),
    ]);
  });

  it("are found as a compiler finds them", async () => {
    const files = {
      "a.scss": '@use "sass:map";\n@use "parts";\n@use "parts/card.scss";\n@import "plain";\n',
      "c.css": '@import "./b.css";\n',
      "a.less": `@import "b";\n@import "b.less";\n${image('"my%20logo.svg#top"')}`,
      ...Object.fromEntries(
        ["parts/_index.scss", "parts/_card.scss", "plain.css", "b.less", "my logo.svg"].map((name) => [name, ""]),
      ),
    };
    expect(await missing(files)).toEqual([]);
  });

  it("of aliases, packages, routes and what a build makes are left alone", async () => {
    const addresses = "@/a.png ~pkg/a.png $lib/a.png icons/a.png /a.png #a data:,a ./made/a.png ../fonts/a.woff";
    const files = {
      ".gitignore": "made/\n",
      "vite.config.js": 'export default { resolve: { alias: { icons: "./art" } } };\n',
      "public/fonts/a.woff": "",
      "src/a.css": `@import "tailwindcss";\n@import "normalize.css";\n${addresses.split(" ").map(image).join("")}`,
      "src/a.scss": '@use "bulma";\n@use "bootstrap/scss/grid";\n@use "tokens";\n@import "parts/*";\n',
      "src/parts/_a.scss": image("../img/a.png"),
      "src/theme/_tokens.scss": "",
      "img/a.png": "",
    };
    expect(await missing(files, ["bulma", "normalize.css"])).toEqual([]);
    expect(await missing({ "a.scss": '@import "bourbon";\n', Gemfile: "" })).toEqual([]);
  });
});

describe("custom properties", () => {
  const misspelt = async (files: Files) => messagesOf("no-misspelt-custom-properties", files);
  const reading = (...names: string[]) => names.map((name) => `a { top: var(${name}); }\n`).join("");

  it("are misspelt where a sheet, a page or a script sets a near name", async () => {
    const files = {
      "a.css": reading("--brnad", "--ofset", "--card-widht", "--textColor"),
      "theme.scss": ":root { --brand: red; --text-color: red; }\n",
      "a.js": 'document.body.style.setProperty("--offset", "1px");\n',
      "a.html": '<p style="--card-width: 1px"></p>\n',
    };
    const meant = (await misspelt(files)).map((message) => /mean '(.*)'/u.exec(message)?.[1]);
    expect(meant).toEqual(["--brand", "--offset", "--card-width", "--text-color"]);
  });

  it("may come from a dependency, a scale, a fallback or a composed name", async () => {
    const files = {
      "a.css": reading("--bs-primary", "--gray-200", "--gap-y", "--size-xl", "--brands, 0", "--lines", "--color"),
      "theme.css": ":root { --gray-100: 0; --gap-x: 0; --size-xs: 0; --brand: 0; --line: 0; }\n",
      "a.js": 'for (const key of ["lines"]) document.body.style.setProperty(`--${key}`, "--colors");\n',
    };
    expect(await misspelt(files)).toEqual([]);
  });
});
