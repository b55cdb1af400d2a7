import path from "node:path";
import type { Project } from "@linted/core";
import { lazy, positionAt } from "@linted/core/internal";
import {
  describeMiss,
  exactKindOf,
  isBuilt,
  isFoundAnywhere,
  isRoute,
  type Miss,
  missAmong,
  missAnywhere,
  projectOf,
} from "@linted/core/references";
import type { Rule } from "eslint";
import { addressesIn, isPage } from "../parser/addresses.js";
import { isTemplated, type Page, pageOf } from "../parser/page.js";

/** Whether the paths of a page start from its own folder, if a server has it where it lies. */
function isWhole(page: Page): boolean {
  const names = new Set(page.elements.map(({ name }) => name));
  return !isTemplated(page) && !names.has("base") && (names.has("body") || names.has("head"));
}

function missFinder(page: Page, file: string, project: Project): (place: string) => Miss | undefined {
  const beside = (place: string): string => path.join(path.dirname(file), place);
  const isRelative = lazy(() => isWhole(page));
  const isServedInPlace = lazy(() =>
    addressesIn(page).some(({ path: place }) => !place.startsWith("/") && exactKindOf(project, beside(place))),
  );

  return (place) => {
    if (place.startsWith("/") || !isRelative()) return isPage(place) ? undefined : missAnywhere(project, place, file);
    const miss = missAmong(project, [beside(place)], file);
    if (!miss || miss.isOfCase || isServedInPlace()) return miss;
    // Nothing shows yet where the page is served, so its assets may be in a folder that is served with it.
    const hasFolder = project.kindOf(path.dirname(beside(place))) === "folder";
    return hasFolder && !isFoundAnywhere(project, place) ? miss : undefined;
  };
}

export const noDeadLinks: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a `src` or an `href` that leads to no file" },
    schema: [],
    messages: { dead: "{{fault}}" },
  },
  create: (context) => ({
    Program() {
      const project = projectOf(context);
      if (!project) return;
      const page = pageOf(context.sourceCode.text);
      const missOf = missFinder(page, context.filename, project);
      for (const { path: place, start, end } of addressesIn(page)) {
        const miss = missOf(place);
        if (!miss || (!miss.isOfCase && (isBuilt(project, place, context.filename) || isRoute(project, place)))) {
          continue;
        }
        const loc = { start: positionAt(page.lineStarts, start), end: positionAt(page.lineStarts, end) };
        context.report({ loc, messageId: "dead", data: { fault: describeMiss(place, miss) } });
      }
    },
  }),
};
