import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { packageFolders, repository } from "../scripts/workspace.js";
import { temporaryFolder, writeFiles } from "../tools/testkit/src/index.js";

/** The folders and files at the top of a package's source, lowest first. Each may import those before it. */
const ORDERS = {
  "packages/cli": [
    ["blame", "results", "io", "upstream", "call", "config"],
    [
      "selection",
      "job",
      "cache",
      "engine",
      "native",
      "printing",
      "workers",
      "engines",
      "baseline",
      "house-style",
      "report",
    ],
    ["commands", "run", "index"],
  ].flat(),
  "packages/init": ["text", "project", "style", "host", "upstream", "migration", "steps", "init", "index"],
};

type Graph = Map<string, string[]>;

/** What each module of a folder imports from that folder: values and types, at once or later. */
function importsIn(folder: string): Graph {
  const files = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  return new Map(
    files.sort().map((file) => {
      const name = file.replaceAll(path.sep, "/");
      const imported = ts
        .preProcessFile(fs.readFileSync(path.join(folder, file), "utf8"))
        .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }) => path.posix.join(name, "..", fileName.replace(/\.js$/u, ".ts")));
      return [name, [...new Set(imported)]];
    }),
  );
}

function circlesIn(graph: Graph) {
  const circles: string[] = [];
  const seen = new Set<string>();
  function visit(file: string, way: string[]) {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file].join(" > "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of graph.get(file) ?? []) visit(next, [...way, file]);
  }
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

function breachesIn(graph: Graph, order: string[]) {
  const heightOf = (file: string) => order.indexOf(file.split(/[./]/u)[0]);
  return [...graph].flatMap(([file, imported]) =>
    heightOf(file) === -1
      ? `${file} has no place in the order`
      : imported.filter((other) => heightOf(other) > heightOf(file)).map((other) => `${file} > ${other}`),
  );
}

it.each(packageFolders)("%s has no circle of imports", (folder) => {
  expect(circlesIn(importsIn(path.join(repository, folder, "src")))).toEqual([]);
});

it.each(Object.entries(ORDERS))("no folder of %s imports one above it", (folder, order) => {
  expect(breachesIn(importsIn(path.join(repository, folder, "src")), order)).toEqual([]);
});

describe("the checks", () => {
  function planted(text: string) {
    const folder = temporaryFolder();
    writeFiles(folder, { "high/a.ts": 'import "./b.js";', "high/b.ts": 'import "../low/c.js";', "low/c.ts": text });
    return importsIn(folder);
  }

  it.each([
    'import { a } from "../high/a.js";',
    'import type { A } from "../high/a.js";',
    'export * from "../high/a.js";',
    'export type { A } from "../high/a.js";',
    'const load = async () => `${await import("../high/a.js")}`;',
    'type A = import("../high/a.js").A;',
  ])("see %s", (text) => {
    expect(circlesIn(planted(text))).toEqual(["high/a.ts > high/b.ts > low/c.ts > high/a.ts"]);
    expect(breachesIn(planted(text), ["low", "high"])).toEqual(["low/c.ts > high/a.ts"]);
  });

  it("take no comment or string for an import", () => {
    expect(circlesIn(planted(`// import "../high/a.js";\nconst text = 'import "../high/a.js"';`))).toEqual([]);
  });

  it("refuse a folder that has no place", () => {
    expect(breachesIn(planted(""), ["high"])).toEqual(["low/c.ts has no place in the order"]);
  });
});
