import path from "node:path";
import type { Project, SourceFile } from "@linted/core";
import { describeMiss, nearestName, readAddress } from "@linted/core/references";
import type { Rule } from "eslint";
import type { Nodes } from "mdast";
import { addressesIn } from "../parser/addresses.js";
import { tagsIn } from "../parser/tags.js";
import { hasOtherAnchor } from "../site/anchors.js";
import { hasIncludes, isPageOfSite } from "../site/generators.js";
import { slugsOf } from "../site/slugs.js";
import { MARKDOWN, missOf } from "../site/targets.js";

/** GitHub's anchor for a line of the source. */
const LINE = /^L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?$/u;

/** A template, a component or a plugin of the site may write headings. */
const WRITES_HEADINGS = /^(?:\{[{%]|<[%A-Z]|:::\s*\w+\.\w|\{\{#)/mu;

function slugsIfReadable(target: SourceFile, project: Project): readonly string[] | undefined {
  try {
    return slugsOf(target, project);
  } catch {
    // The file is reported when it is linted.
    return undefined;
  }
}

function headingFault(place: string, fragment: string, file: SourceFile, project: Project): string | undefined {
  const targetPath = path.join(place.startsWith("/") ? project.root : path.dirname(file.path), place);
  const text = project.read(targetPath);
  if (text === undefined || LINE.test(fragment) || WRITES_HEADINGS.test(text)) return undefined;
  const target = { path: targetPath, text };
  if (hasIncludes(target) || hasOtherAnchor(target, fragment, isPageOfSite(target, project))) return undefined;
  const slugs = slugsIfReadable(target, project);
  if (!slugs || slugs.includes(fragment.toLowerCase())) return undefined;
  const nearest = nearestName(fragment, slugs);
  return `"${place}" has no heading "#${fragment}".${nearest === undefined ? "" : ` Did you mean "#${nearest}"?`}`;
}

function faultOf(written: string, file: SourceFile, project: Project): string | undefined {
  const { path: place = "", fragment } = readAddress(written) ?? {};
  if (place === "") return undefined;
  const miss = missOf(place, file, project);
  if (miss) return describeMiss(place, miss);
  return fragment !== undefined && MARKDOWN.test(place) ? headingFault(place, fragment, file, project) : undefined;
}

export function noDeadLinks(project: Project): Rule.RuleModule {
  return {
    meta: {
      type: "problem",
      docs: { description: "Disallow links and images that lead to no file, or to no heading of another file" },
      schema: [],
      messages: { dead: "{{fault}}" },
    },
    create(context) {
      const { sourceCode } = context;
      const file = { path: context.filename, text: sourceCode.text };
      const tags = tagsIn(file.text);
      return {
        "link, image, definition, html"(node: unknown) {
          for (const { text, range } of addressesIn(node as Nodes, file.text)) {
            const isInTag = tags.some(([start, end]) => start <= range[0] && range[0] < end);
            const fault = isInTag ? undefined : faultOf(text, file, project);
            if (fault === undefined) continue;
            const loc = { start: sourceCode.getLocFromIndex(range[0]), end: sourceCode.getLocFromIndex(range[1]) };
            context.report({ loc, messageId: "dead", data: { fault } });
          }
        },
      };
    },
  };
}
