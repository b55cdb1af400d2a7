// What site generators, wikis and GitHub's own pages add to the dialect.
import path from "node:path";
import type { Exemption, SourceFile } from "@linted/core";
import { memoizeWeakly } from "@linted/core/internal";
import { frontMatterOf } from "../parser/front-matter.js";
import { tagsIn } from "../parser/tags.js";
import { exemption, type Spot } from "./spot.js";

const SITE_CONFIGS = [
  /\.v(?:it|u)epress\/config\b.*/u,
  /(?:docusaurus\.config|hugo|mkdocs)\.\w+/u,
  /_config\.yml|book\.toml|_sidebar\.md/u,
];
const SITE_CONFIG = new RegExp(`(?<=^|/)(?:${SITE_CONFIGS.map(({ source }) => source).join("|")})$`, "u");
const PARTIAL = /(?:^|[/\\])(?:_?(?:includes|partials|snippets)[/\\]|_(?!index)[^/\\]*$)/u;
const INCLUDE = /<!--\s*@include:|^\s*-+8<-+|\{%-?\s*include|\{\{[<%#]\s*include|\{!.+!\}|^import .+\.mdx?["']/mu;
/** GitHub's own anchors, footnotes, routes of a single page, and fragments that quote text. */
const GIVEN_ANCHOR = /^(?:readme(?:-ov-file)?$|start-of-content$|fn(?:ref)?[:-]|[/!?]|:~:)/u;
const EXPLICIT_ID = /(?:\{:?[^{}\n#]*|<!--\s*)#(?<id>[^\s}]+)|\b(?:id|name)\s*=\s*["']?(?<attribute>[^\s"'>]+)/gu;
const HEADING = /^[ \t>]*#{1,6}[ \t]+(?<atx>.+)|^(?<setext>.+)\r?\n[=-]+[ \t]*$/gmu;

const tagsOf = memoizeWeakly(({ text }: SourceFile) => tagsIn(text));
const hasIncludes = memoizeWeakly(({ text }: SourceFile) => INCLUDE.test(text));

/** The configs of the site generators in whose folders the file lies. A README beside one is for GitHub. */
function sitesAround({ file, project }: Spot): string[] {
  return project.find(SITE_CONFIG).filter((config) => {
    const folder = path.join(project.root, config.replace(SITE_CONFIG, ""), path.sep);
    return file.path.startsWith(folder) && file.path !== path.join(folder, "README.md");
  });
}

function usesMkDocs(spot: Spot): boolean {
  return sitesAround(spot).some((config) => config.includes("mkdocs."));
}

function isPageOfSite(spot: Spot): boolean {
  return frontMatterOf(spot.file.text) !== undefined || sitesAround(spot).length > 0;
}

/** What all generators keep of a heading in its anchor. */
function lettersOf(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll(/[^\p{L}\p{N}]/gu, "");
}

const explicitIdsOf = memoizeWeakly(
  ({ text }: SourceFile) =>
    new Set([...text.matchAll(EXPLICIT_ID)].map(({ groups }) => (groups?.id ?? groups?.attribute)?.toLowerCase())),
);

const headingsOf = memoizeWeakly(
  ({ text }: SourceFile) =>
    new Set(
      [...text.matchAll(HEADING)].flatMap(({ groups }) => {
        const heading = (groups?.atx ?? groups?.setext ?? "").replaceAll(/\]\([^)]*\)/gu, "");
        const withoutMarkup = heading.replaceAll(/<[^>]*>|\{[^}]*\}|:[\w-]+:/gu, "");
        // kramdown drops the digits that a heading starts with.
        return [heading, withoutMarkup, withoutMarkup.replace(/^\P{L}+/u, "")].map(lettersOf);
      }),
    ),
);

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
  isAt: ({ file, project }) => hasIncludes(file) || PARTIAL.test(path.relative(project.root, file.path)),
});

const otherAnchor = exemption({
  rules: ["no-missing-link-fragments"],
  reason: "Anchors also come from `{#id}` and from GitHub itself, and each site generator spells them in its own way",
  isAt(spot) {
    const fragment = fragmentOf(spot).toLowerCase();
    if (GIVEN_ANCHOR.test(fragment) || explicitIdsOf(spot.file).has(fragment)) return true;
    if (!isPageOfSite(spot) && !fragment.startsWith("user-content-")) return false;
    const bare = fragment.replace(/^user-content-/u, "");
    return [bare, bare.replace(/[-_]\d+$/u, "")].some((spelling) => headingsOf(spot.file).has(lettersOf(spelling)));
  },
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
    return isPageOfSite(spot) && mentions.some((rest) => !rest.startsWith(":"));
  },
});

export const siteExemptions: readonly Exemption[] = [templateTag, included, otherAnchor, sharedLabel, hiddenUse];
