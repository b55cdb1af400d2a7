import type { Plan } from "@linted/core";
import { declares } from "../project.js";

const TOOLS = [
  {
    name: "Biome",
    dependency: "@biomejs/biome",
    configFile: /^\.?biome\.jsonc?$/u,
    fate: 'keeps the layout, so keep "biome format" in your scripts. Its lint rules are not carried over',
  },
  {
    name: "stylelint",
    dependency: "stylelint",
    configFile: /^(?:\.stylelintrc(?:\.\w+)?|stylelint\.config\.[cm]?[jt]s)$/u,
    fate: "linted finds the faults of its recommended set, and honours its comments. Its config is not carried over: keep it for rules of order and naming",
  },
];

/** The other linters that the project has, and what becomes of each. */
export function otherToolRows(plan: Plan): string[][] {
  return TOOLS.flatMap(({ name, dependency, configFile, fate }) => {
    const found =
      plan.project.files.find((file) => configFile.test(file)) ?? (declares(plan, dependency) && "package.json");
    return found === false ? [] : [[`${name} (${found})`, fate]];
  });
}
