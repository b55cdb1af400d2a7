import path from "node:path";
import { correctness, inFolder, off } from "@linted/core";
import type { Layer, Project } from "@linted/core";
import { holds, installedMajor } from "@linted/core/internal";
import { vue3Decisions } from "../decisions.js";

const IN_VUE_2 = off("the package is on Vue 2");
const MAJOR = /^\s*(?:npm:[^@]+@)?[=^~v]*(?<major>\d+)[^|]*$/u;

/** Nuxt 2 brings Vue 2, and later versions Vue 3. */
const FRAMEWORKS = ["vue", "nuxt"];

interface Declaration {
  readonly folder: string;
  readonly isVue2: boolean;
}

/** Outer packages come first. Where a range such as `catalog:` names no one version, the installed one counts. */
function declarationsIn(project: Project): Declaration[] {
  return project.manifests.flatMap(({ folder, dependencies }) => {
    const name = FRAMEWORKS.find((framework) => Object.hasOwn(dependencies, framework));
    if (name === undefined) return [];
    const major =
      MAJOR.exec(String(dependencies[name]))?.groups?.major ??
      installedMajor(name, path.join(project.root, folder), project);
    return { folder, isVue2: Number(major) <= 2 };
  });
}

export function isOnVue2(folder: string, project: Project): boolean {
  return declarationsIn(project).findLast((declaration) => holds(declaration.folder, folder))?.isVue2 ?? false;
}

/** In each package that is on Vue 2, reads templates as that does, and asks for nothing that it lacks. */
export function versionLayers(project: Project): Layer[] {
  const declarations = declarationsIn(project);
  return declarations.flatMap(({ folder, isVue2 }, index) => {
    if (!isVue2) return [];
    const inner = declarations.slice(index + 1).filter((other) => holds(folder, other.folder));
    return {
      purpose: folder === "" ? "vue-2" : `vue-2-${folder}`,
      files: [inFolder(folder)],
      ignores: inner.map((other) => inFolder(other.folder)),
      languageOptions: { parserOptions: { vueFeatures: { filter: true } } },
      rules: {
        ...Object.fromEntries(Object.keys(vue3Decisions).map((ruleId) => [ruleId, IN_VUE_2])),
        "vue/no-reserved-props": correctness({ vueVersion: 2 }),
      },
    };
  });
}
