import type { Project } from "@linted/core";
import type { Processor } from "@linted/js/internal";
import type { Linter } from "eslint";
import { isComponent } from "../files.js";
import { warnOfOtherVersion } from "../layers/versions.js";
import { loadPlugin } from "../plugin.js";
import { askAsToolsDo } from "../upstream/look-ups.js";

/** Has the plugin's own processor apply the directives in a component's markup. */
export function withMarkupDirectives(
  processorOf: (path: string) => Processor | undefined,
  project: Project,
): Processor {
  function stockFor(path: string): Linter.Processor | undefined {
    return isComponent(path) ? loadPlugin(project).processors?.svelte : undefined;
  }

  return {
    preprocess(text, path) {
      askAsToolsDo(path, project);
      stockFor(path)?.preprocess?.(text, path);
      return processorOf(path)?.preprocess(text, path) ?? [text];
    },

    postprocess(lists, path) {
      warnOfOtherVersion(path, project);
      const messages = stockFor(path)?.postprocess?.(lists, path) ?? lists.flat();
      return processorOf(path)?.postprocess([messages], path) ?? messages;
    },
  };
}
