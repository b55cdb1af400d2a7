import {
  type Context,
  type Decisions,
  foldersUsing,
  inFolder,
  isOn,
  type Layer,
  off,
  type Project,
} from "@linted/core";
import { testFiles } from "@linted/js/internal";
import { accessibilityDecisions } from "./decisions/accessibility.js";
import { compilerDecisions } from "./decisions/hooks.js";
import { reactVersionOf } from "./files.js";
import { hasCompilerRules } from "./plugin.js";

const STORIES = "**/*.{stories,story}.*";

function turnedOff(decisions: Decisions, reason: string): Decisions {
  const ruleIds = Object.keys(decisions).filter((ruleId) => isOn(decisions[ruleId]));
  return Object.fromEntries(ruleIds.map((ruleId) => [ruleId, off(reason)]));
}

/** Left alone, the plugin asks the working directory, and takes the newest React if it finds none there. */
function versionLayers(project: Project): Layer[] {
  const versions = new Map(
    project.manifests.flatMap((manifest) => {
      const version = reactVersionOf(manifest, project);
      return version === undefined ? [] : [[manifest.folder, version] as const];
    }),
  );
  return [...versions].map(([folder, version]) => ({
    purpose: folder === "" ? "version" : `version-${folder}`,
    files: [inFolder(folder)],
    settings: { "react-x": { version } },
  }));
}

function nativeLayer(project: Project): Layer {
  return {
    purpose: "native",
    files: foldersUsing(project, "react-native").map((folder) => inFolder(folder)),
    languageOptions: { globals: { __DEV__: "readonly", ErrorUtils: "readonly", HermesInternal: "readonly" } },
  };
}

function samplesLayer(project: Project): Layer {
  return {
    purpose: "samples",
    files: [...testFiles(project), STORIES],
    rules: {
      ...turnedOff(accessibilityDecisions, "no visitor meets the markup of a test or a story"),
      "@eslint-react/no-nested-component-definitions": off("a test or a story defines the components that it needs"),
    },
  };
}

const oldHooksLayer: Layer = {
  purpose: "old-hooks-plugin",
  rules: turnedOff(compilerDecisions, "this version of the plugin lacks it"),
};

export function layers({ project }: Context): Layer[] {
  const ofPlugins = hasCompilerRules(project) ? [] : [oldHooksLayer];
  return [...versionLayers(project), nativeLayer(project), samplesLayer(project), ...ofPlugins];
}
