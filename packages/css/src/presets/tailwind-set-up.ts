import path from "node:path";
import type { Project } from "@linted/core";

export const STYLE_SHEET = /\.(?:p?css|less|s[ac]ss)$/u;
export const CONFIG_FILE = /(?:^|\/)tailwind\.config\.[cm]?[jt]s$/u;

const ENTRY_POINT = /@import\s+(?:url\()?["']tailwindcss(?:\/[\w.]+)?["']|@tailwind\s/u;

/** Where one package's Tailwind starts: a style sheet in version 4, and a config file in 3. */
export interface SetUp {
  readonly folder: string;
  readonly settings: { readonly cwd: string; readonly entryPoint?: string; readonly tailwindConfig?: string };
}

function packageOf(file: string, { manifests }: Project): string {
  return manifests.findLast(({ folder }) => file.startsWith(`${folder}/`))?.folder ?? "";
}

/** The packages that have a Tailwind of their own, outer ones first. */
export function setUpsIn(project: Project): SetUp[] {
  const entryPoints = [...project.readAll(STYLE_SHEET)].flatMap(([file, text]) => (ENTRY_POINT.test(text) ? file : []));
  const configFiles = project.find(CONFIG_FILE);
  const folders = new Set([...entryPoints, ...configFiles].map((file) => packageOf(file, project)));

  return [...folders].sort().map((folder) => {
    const [entryPoint, tailwindConfig] = [entryPoints, configFiles]
      .map((files) => files.find((file) => packageOf(file, project) === folder))
      .map((file) => file && path.join(project.root, file));
    return {
      folder,
      settings: {
        cwd: path.join(project.root, folder),
        ...(entryPoint && { entryPoint }),
        ...(tailwindConfig && { tailwindConfig }),
      },
    };
  });
}
