import path from "node:path";
import { lintedConfig } from "./configs.js";
import { type Command, compare } from "./measure.js";
import { installed, installTools, write } from "./projects.js";
import { judged, printTable } from "./table.js";

const ESLINT = path.join(installed("eslint"), "bin/eslint.js");
const SCALE = { copies: 10, limit: 12 };

/** Ten times this stays under the size limit of every language. */
const LENGTH = 100_000;

interface Kind {
  readonly name: string;
  /** The part that is repeated, with a number to keep its names apart. */
  readonly part: (index: number) => string;
  readonly around?: (parts: string) => string;
  /** The first that lints the file type, if that is not the default. */
  readonly edition?: number;
}

const KINDS: readonly Kind[] = [
  {
    name: "script.js",
    part: (n) =>
      `export function total${n}(items) {\n  return items.reduce((sum, { price }) => sum + price, ${n});\n}\n`,
  },
  {
    name: "script.ts",
    part: (n) => `export function total${n}(prices: number[]): number {\n  return Math.max(${n}, ...prices);\n}\n`,
  },
  {
    name: "cart.test.js",
    part: (n) => `it("adds ${n} to the cart", () => {\n  expect(Math.max(${n}, 0)).toBe(${n});\n});\n`,
  },
  {
    name: "List.svelte",
    part: (n) => `<p class="row" title={title}>Row ${n} of {title.length}</p>\n`,
    around: (parts) => `<script>\n  const { title } = $props();\n</script>\n\n${parts}`,
  },
  {
    name: "page.html",
    part: (n) => `  <li><a class="row" href="/items/${n}">Item ${n}</a></li>\n`,
    around: (parts) => `<ul>\n${parts}</ul>\n`,
  },
  {
    name: "style.css",
    part: (n) => `.card-${n} > a {\n  margin: 0 ${n}px;\n  color: #333;\n}\n`,
  },
  {
    name: "style.scss",
    part: (n) =>
      `// Card ${n}\n.card-${n} {\n  @include pad(${n}px);\n  color: #333;\n  &-title { margin: $gap * ${n}; }\n}\n`,
    around: (parts) => `$gap: 1px;\n@mixin pad($size) { padding: $size; }\n${parts}`,
    edition: 2,
  },
  {
    name: "style.less",
    part: (n) =>
      `// Card ${n}\n.card-${n} {\n  .pad(${n}px);\n  color: #333;\n  &-title { margin: (@gap * ${n}); }\n}\n`,
    around: (parts) => `@gap: 1px;\n.pad(@size) { padding: @size; }\n${parts}`,
    edition: 2,
  },
  {
    name: "data.json",
    part: (n) => `  { "id": ${n}, "name": "Item ${n}", "sizes": [1, 2, 3] },\n`,
    around: (parts) => `[\n${parts}  null\n]\n`,
  },
  {
    name: "data.yml",
    part: (n) => `- id: ${n}\n  name: Item ${n}\n  sizes: [1, 2, 3]\n`,
  },
];

function textOf({ part, around = (parts) => parts }: Kind, length: number): string {
  let parts = "";
  for (let index = 1; parts.length < length; index += 1) parts += part(index);
  return around(parts);
}

/** Each file has a project of its own, so that the short one does not pay for the types of the long one. */
function linting(folder: string, kind: Kind, copies: number): Command {
  const cwd = path.join(folder, `${kind.name}-${copies}`);
  const text = textOf(kind, LENGTH * copies);
  write(cwd, {
    [kind.name]: text,
    "eslint.config.mjs": lintedConfig(true, { edition: kind.edition }),
    "package.json": "{}\n",
  });
  installTools(cwd);
  return { cwd, words: [ESLINT, kind.name] };
}

export async function benchLongFiles(folder: string, runs: number): Promise<void> {
  const rows = [["", "Once", "Tenfold", "Ratio"]];
  for (const kind of KINDS) {
    const commands = { once: linting(folder, kind, 1), tenfold: linting(folder, kind, SCALE.copies) };
    const { once, tenfold } = await compare(commands, runs);
    const ratio = judged({ figure: tenfold.seconds / once.seconds, limit: SCALE.limit });
    rows.push([kind.name, `${once.seconds.toFixed(2)} s`, `${tenfold.seconds.toFixed(2)} s`, ratio]);
  }
  printTable(`One file of ${LENGTH / 1000} KB and one of ${SCALE.copies} times that, through eslint`, rows);
}
