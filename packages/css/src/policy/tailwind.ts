import { createHash } from "node:crypto";
import path from "node:path";
import { type Context, correctness, inFolder, type Layer, optionalPlugin, prefixed, type Project, replacing, type SourceFile, suspicious } from "@linted/core";

const STYLE_SHEET = /\.(?:p?css|less|s[ac]ss)$/u;
const CONFIG_FILE = /(?:^|\/)tailwind\.config\.[cm]?[jt]s$/u;
const ENTRY_POINT = /@import\s+(?:url\()?["']tailwindcss(?:\/[\w.]+)?["']|@tailwind\s/u;
const STYLE_BLOCK = /<style\b[^]*?<\/style>/giu;

/** Tailwind 4 starts from a style sheet, and Tailwind 3 from a config file. A package has one or the other. */
function setUpOf(folder: string, project: Project): Record<string, string> | undefined {
  const own = project.files.filter(file => packageOf(file, project) === folder);
  const entryPoint = own.find(file => STYLE_SHEET.test(file) && ENTRY_POINT.test(project.read(file) ?? ""));
  const tailwindConfig = own.find(file => CONFIG_FILE.test(file));
  const found = Object.entries({ entryPoint, tailwindConfig }).flatMap(([key, file]) => (file === undefined ? [] : [[key, path.join(project.root, file)] as const]));
  return found.length === 0 ? undefined : { cwd: path.join(project.root, folder), ...Object.fromEntries(found) };
}

function packageOf(file: string, { manifests }: Project): string {
  return manifests.findLast(({ folder }) => file.startsWith(`${folder}/`))?.folder ?? "";
}

/** Tailwind knows its utilities, and not the classes that the project writes by hand. */
function isHandWritten(className: string, file: SourceFile, sheets: readonly string[]): boolean {
  const selector = new RegExp(String.raw`\.${className.replaceAll(/[^\w-]/gu, String.raw`\\?\$&`)}(?![\w-])`);
  return [...file.text.match(STYLE_BLOCK) ?? [], ...sheets].some(text => selector.test(text));
}

/** The `tailwind` preset, which is the same for style sheets and for markup. */
export function tailwindLayers({ project, settings }: Context): Layer[] {
  if (!settings.presets.has("tailwind")) return [];
  const plugin = optionalPlugin(import.meta.url, project, { name: "eslint-plugin-better-tailwindcss", major: 4, wantedBy: 'the "tailwind" preset' });
  const folders = [...new Set(["", ...project.manifests.map(({ folder }) => folder)])];
  const setUps = folders.flatMap(folder => [setUpOf(folder, project)].filter(setUp => setUp !== undefined).map(setUp => ({ folder, setUp })));
  const textsOf = (pattern: RegExp): string[] => project.files.filter(file => pattern.test(file)).map(file => project.read(file) ?? "");

  // A finding depends on these files, and a cache sees only the config.
  const sources = createHash("sha256").update(JSON.stringify([textsOf(STYLE_SHEET), textsOf(CONFIG_FILE)])).digest("hex");

  return [
    {
      purpose: "preset-tailwind",
      plugins: { "better-tailwindcss": plugin },
      settings: { "better-tailwindcss": { cwd: project.root, messageStyle: "raw", ...setUps[0]?.setUp }, "linted-tailwind-sources": sources },
      rules: prefixed("better-tailwindcss", {
        "no-conflicting-classes": correctness(),
        "no-duplicate-classes": replacing("@html-eslint/no-duplicate-class", suspicious()),
        "no-unknown-classes": suspicious(),
      }),
      exemptions: [{ rules: /\/no-unknown-classes$/u, applies: (flagged, file) => isHandWritten(flagged, file, textsOf(STYLE_SHEET)) }],
    },
    ...setUps.slice(1).map(({ folder, setUp }) => ({ purpose: `preset-tailwind-${folder}`, files: [inFolder(folder)], settings: { "better-tailwindcss": setUp } })),
  ];
}
