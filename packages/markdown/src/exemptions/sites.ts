// What site generators, wikis and GitHub's own pages add to the dialect.
import type { Exemption, SourceFile } from "@linted/core";
import { memoizeWeakly } from "@linted/core/internal";
import { tagsIn } from "../parser/tags.js";
import { hasOtherAnchor } from "../site/anchors.js";
import { hasIncludes, isPageOfSite, isPartial, sitesAround } from "../site/generators.js";
import { exemption, type Spot } from "./spot.js";

const tagsOf = memoizeWeakly(({ text }: SourceFile) => tagsIn(text));

function usesMkDocs({ file, project }: Spot): boolean {
  return sitesAround(file, project).some((config) => config.includes("mkdocs."));
}

function fragmentOf({ message }: Spot): string {
  const fragment = /'#(?<fragment>.*)'/u.exec(message)?.groups?.fragment ?? "";
  return new URLSearchParams(`fragment=${fragment}`).get("fragment") ?? fragment;
}

const templateTag = exemption({
  rules: [
    "no-invalid-label-refs",
    "no-missing-atx-heading-space",
    "no-missing-label-refs",
    "no-missing-link-fragments",
    "no-reversed-media-syntax",
    "table-column-count",
  ],
  reason: "A template's tag or a wiki link is replaced before the Markdown is read",
  isAt({ file, start, end, before, message }) {
    // The pipe of a filter may stand anywhere in the row.
    const from = message.startsWith("Table") ? start - before.length : start;
    return tagsOf(file).some(([tagStart, tagEnd]) => tagStart < end && from < tagEnd);
  },
});

const included = exemption({
  rules: ["heading-increment", "no-missing-label-refs", "no-missing-link-fragments", "no-unused-definitions"],
  reason: "A file that includes others, or a partial that others include, is only a part of its page",
  isAt: ({ file, project }) => hasIncludes(file) || isPartial(file, project),
});

const otherAnchor = exemption({
  rules: ["no-missing-link-fragments"],
  reason: "Anchors also come from `{#id}` and from GitHub itself, and each site generator spells them in its own way",
  isAt: (spot) => hasOtherAnchor(spot.file, fragmentOf(spot), isPageOfSite(spot.file, spot.project)),
});

const sharedLabel = exemption({
  rules: ["no-missing-label-refs"],
  reason: "MkDocs resolves labels across the site, and a definition may lead to a template's tag",
  isAt: (spot) => usesMkDocs(spot) || spot.file.text.toLowerCase().includes(`\n[${spot.flagged.toLowerCase()}]: {`),
});

const hiddenUse = exemption({
  rules: ["no-unused-definitions"],
  reason: "Site generators read Markdown inside HTML and in the indented content of an admonition",
  isAt(spot) {
    const label = /^\[[^\]]*\]/u.exec(spot.flagged)?.[0] ?? "";
    const mentions = spot.file.text.toLowerCase().split(label.toLowerCase()).slice(1);
    return isPageOfSite(spot.file, spot.project) && mentions.some((rest) => !rest.startsWith(":"));
  },
});

export const siteExemptions: readonly Exemption[] = [templateTag, included, otherAnchor, sharedLabel, hiddenUse];
