import type { SourceFile } from "@linted/core";
import { memoizeWeakly } from "@linted/core/internal";

/** GitHub's own anchors, footnotes, routes of a single page, and fragments that quote text. */
const GIVEN_ANCHOR = /^(?:readme(?:-ov-file)?$|start-of-content$|fn(?:ref)?[:-]|[/!?]|:~:)/u;
const EXPLICIT_ID = /(?:\{:?[^{}\n#]*|<!--\s*)#(?<id>[^\s}]+)|\b(?:id|name)\s*=\s*["']?(?<attribute>[^\s"'>]+)/gu;
const HEADING = /^[ \t>]*#{1,6}[ \t]+(?<atx>.+)|^(?<setext>.+)\r?\n[=-]+[ \t]*$/gmu;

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

/** Whether a file has an anchor that GitHub's slugs of its headings do not give. A site spells those in its own way. */
export function hasOtherAnchor(file: SourceFile, written: string, isOfSite: boolean): boolean {
  const fragment = written.toLowerCase();
  if (GIVEN_ANCHOR.test(fragment) || explicitIdsOf(file).has(fragment)) return true;
  if (!isOfSite && !fragment.startsWith("user-content-")) return false;
  const bare = fragment.replace(/^user-content-/u, "");
  return [bare, bare.replace(/[-_]\d+$/u, "")].some((spelling) => headingsOf(file).has(lettersOf(spelling)));
}
