import { createHash } from "node:crypto";
import {
  type Context,
  correctness,
  inFolder,
  type Layer,
  optionalPlugin,
  prefixed,
  replacing,
  type SourceFile,
  suggestOnly,
  suspicious,
} from "@linted/core";
import { CONFIG_FILE, setUpsIn, STYLE_SHEET } from "./tailwind-set-up.js";

const LAST_COUNTS = "tailwind-merge keeps the last of a class";

const PLUGIN = { name: "eslint-plugin-better-tailwindcss", major: 4, wantedBy: 'the "tailwind" preset' };
const STYLE_BLOCK = /<style\b[^]*?<\/style>/giu;

function isHandWritten(className: string, file: SourceFile, sheets: readonly string[]): boolean {
  const selector = new RegExp(String.raw`\.${className.replaceAll(/[^\w-]/gu, String.raw`\\?\$&`)}(?![\w-])`);
  return [...(file.text.match(STYLE_BLOCK) ?? []), ...sheets].some((text) => selector.test(text));
}

/** The `tailwind` preset, which is the same for style sheets and for markup. */
export function tailwindLayers({ project, settings }: Context): Layer[] {
  if (!settings.presets.has("tailwind")) return [];
  const [outermost, ...others] = setUpsIn(project);
  const textsOf = (pattern: RegExp): string[] => [...project.readAll(pattern).values()];

  // A finding depends on these files, and ESLint's own cache sees only the config.
  const sources = createHash("sha256")
    .update(JSON.stringify([textsOf(STYLE_SHEET), textsOf(CONFIG_FILE)]))
    .digest("hex");

  const preset: Layer = {
    purpose: "preset-tailwind",
    plugins: { "better-tailwindcss": optionalPlugin(import.meta.url, project, PLUGIN) },
    settings: {
      "better-tailwindcss": { cwd: project.root, messageStyle: "raw", ...outermost?.settings },
      "linted-tailwind-sources": sources,
    },
    rules: prefixed("better-tailwindcss", {
      "no-conflicting-classes": correctness(),
      "no-duplicate-classes": replacing("@html-eslint/no-duplicate-class", suggestOnly(LAST_COUNTS, suspicious())),
      "no-unknown-classes": suspicious(),
    }),
    exemptions: [
      {
        rules: /\/no-unknown-classes$/u,
        reason: "Tailwind knows its utilities, and not the classes that the project writes by hand",
        applies: (flagged, file) => isHandWritten(flagged, file, textsOf(STYLE_SHEET)),
      },
    ],
  };
  return [
    preset,
    ...others.map(({ folder, settings: own }) => ({
      purpose: `preset-tailwind-${folder}`,
      files: [inFolder(folder)],
      settings: { "better-tailwindcss": own },
    })),
  ];
}
