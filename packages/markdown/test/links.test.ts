import fs from "node:fs";
import path from "node:path";
import { createProject, type Files, findings, messagesIn, writeFiles } from "@linted/testkit";
import { describe, expect, it } from "vitest";

const RULE = "linted-markdown/no-dead-links";
const config = "linted({ edition: 2, markdown: true, ts: false, format: false })";
const uses = ["@eslint/markdown"];

const BESIDE = {
  ".gitignore": "reports/\n",
  "docs/brewing.md":
    '# Brewing\n\n## Water & heat\n\n## Time\n\n## Time\n\n## The `steep()` call\n\n<a id="cups"></a>\n',
  "docs/green tea.md": "# Green\n",
  "docs/img/pot.png": "",
  "settings.example.json": "{}\n",
};

async function faultsIn(name: string, text: string, files: Files = {}) {
  const messages = await messagesIn(createProject({ files: { ...BESIDE, ...files, [name]: text }, config, uses }));
  return messages[name]?.filter(({ ruleId }) => ruleId === RULE).map(({ message }) => message);
}

describe("on GitHub", () => {
  it.each([
    ["[a](docs/brewin.md)", '"docs/brewin.md" leads to no file. Did you mean "./docs/brewing.md"?'],
    ["[a](brewing.md)", '"brewing.md" leads to no file. Did you mean "./docs/brewing.md"?'],
    ["![a](docs/img/pot.jpg)", '"docs/img/pot.jpg" leads to no file. Did you mean "./docs/img/pot.png"?'],
    ["[a]\n\n[a]: LICENSE", '"LICENSE" leads to no file.'],
    ['<img alt="a" src="docs/img/kettle.png">', '"docs/img/kettle.png" leads to no file.'],
    ["[a](/docs/oolong.md)", '"/docs/oolong.md" leads to no file.'],
    ["[a](Docs/brewing.md)", expect.stringContaining('is "./docs/brewing.md" on the disk')],
    ["[a](docs/brewing.md#water-heat)", '"docs/brewing.md" has no heading "#water-heat". Did you mean "#water--heat"?'],
  ])("reports %j", async (text, message) => {
    expect(await faultsIn("README.md", text)).toEqual([message]);
  });

  it("accepts what is there, may come, or is no file", async () => {
    const addresses = [
      ...["water--heat", "Time", "time-1", "the-steep-call", "cups", "L3"].map((id) => `docs/brewing.md#${id}`),
      ..."docs docs/ docs/brewing docs/brewing.html docs/green%20tea.md /docs/img/pot.png?raw=true".split(" "),
      ..."reports/index.html dist/a.js settings.json ../../issues /account #top".split(" "),
      ..."https://example.com/a.md //example.com/a mailto:a@example.com {{site}}/a.md $URL".split(" "),
    ];
    const text = `${addresses.map((address) => `[a](${address})`).join("\n")}\n\n<!-- <img src="gone.png"> -->\n`;
    expect(await faultsIn("README.md", text)).toEqual([]);
  });

  it("leaves old entries and templates alone", async () => {
    expect(await faultsIn("CHANGELOG.md", "[a](gone.md)")).toEqual([]);
    expect(await faultsIn(".github/PULL_REQUEST_TEMPLATE.md", "[a](gone.md)")).toEqual([]);
  });
});

describe("on a site", () => {
  const site = { "mkdocs.yml": "site_name: Tea\n", "static/logo/a.svg": "" };

  it("accepts routes, and assets that are served from another folder", async () => {
    const text = "[a](../oolong/) [b](/guide/x.html) ![c](../img/pot.png) ![d](/logo/a.svg) [e](brewing.md#water-heat)";
    expect(await faultsIn("docs/index.md", text, site)).toEqual([]);
  });

  it("reports a source, an asset and a heading that are nowhere", async () => {
    const text = "[a](./oolong.md) ![b](/logo/b.svg) ![c](img/cup.png) [d](brewing.md#milk)";
    expect(await faultsIn("docs/index.md", text, site)).toHaveLength(4);
  });
});

it("judges a cached link again when its target changes", () => {
  const folder = createProject({ files: { "README.md": "[a](docs/a.md#heat)\n" }, config, uses });
  const verdict = () => findings(folder)["README.md"];
  expect(verdict()).toEqual([RULE]);
  writeFiles(folder, { "docs/a.md": "# Heat\n" });
  expect(verdict()).toEqual([]);
  writeFiles(folder, { "docs/a.md": "# Time\n" });
  expect(verdict()).toEqual([RULE]);
  writeFiles(folder, { "docs/a.md": "# Heat\n" });
  expect(verdict()).toEqual([]);
  fs.renameSync(path.join(folder, "docs/a.md"), path.join(folder, "docs/b.md"));
  expect(verdict()).toEqual([RULE]);
});
