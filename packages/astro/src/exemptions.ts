import path from "node:path";
import { type Exemption, foldersUsing, type Layer, type Project, type SourceFile } from "@linted/core";
import { warnOnce } from "@linted/core/internal";
import { idiom } from "@linted/js/internal";
import { MISLED_BY_ANY } from "@linted/ts/internal";

const DECLARES_PROPS = /\b(?:interface|type)\s+Props\b|\bimport\b[^;"']*\bProps\b/u;

function leavesTypesToAstro({ text }: SourceFile): boolean {
  const hasUntypedProps = /\bAstro\s*\.\s*props\b|\}\s*=\s*Astro\b(?!\s*\.)/u.test(text) && !DECLARES_PROPS.test(text);
  const hasInferredParams = text.includes("getStaticPaths") && text.includes("Astro.params");
  return hasUntypedProps || hasInferredParams;
}

const inferredProps: Exemption = {
  rules: MISLED_BY_ANY,
  reason: "Only Astro's own tools infer props without a `Props`, and parameters from `getStaticPaths`",
  applies: (_, file) => leavesTypesToAstro(file),
};

const castProps: Exemption = {
  rules: /\/no-unnecessary-type-assertion$/u,
  reason: "Astro's own tools may see other props than those declared, and its guides write `Astro.props as Props`",
  applies: (_, { text }, { line }) => text.split("\n")[line - 1]?.includes("Astro.props as") ?? false,
};

const markup = idiom({
  rules: /\/no-unsafe-(?:assignment|return)$/u,
  reason: "Markup has no type in Astro, so an expression that gives some is `any`",
  sign: /</u,
  isAt: ({ nodes }) => nodes.some(({ type }) => type === "JSXExpressionContainer"),
});

/** The folder of the file's site, if that has content collections. */
function contentSiteOf(file: SourceFile, project: Project): string | undefined {
  return foldersUsing(project, "astro")
    .map((folder) => path.join(project.root, folder, path.sep))
    .find((site) => file.path.startsWith(site) && project.list(path.join(site, "src"), /^content/u).length > 0);
}

const ungeneratedContent: Exemption = {
  rules: MISLED_BY_ANY,
  reason: "Content collections are `any` until `astro sync` has generated their types",
  applies(_, file, __, { project }) {
    const site = contentSiteOf(file, project);
    if (site === undefined || project.kindOf(path.join(site, ".astro/types.d.ts"))) return false;
    const cause = `The types of the content collections in ${site} are not generated`;
    warnOnce(`astro sync ${site}`, `${cause}, so the findings about \`any\` are left out there. Run \`astro sync\`.`);
    return true;
  },
};

const variableInMarkup: Exemption = {
  rules: /^astro\/no-unused-define-vars-in-style$/u,
  reason: "The markup reads the variable, as in a Tailwind class or a `style` attribute",
  applies: (flagged, { text }) => text.includes(`(--${flagged.replaceAll(/["']/gu, "")})`),
};

export const exemptions: readonly Exemption[] = [
  ungeneratedContent,
  inferredProps,
  castProps,
  markup,
  variableInMarkup,
];

/** For the plain TypeScript files of a site. */
export const contentLayer: Layer = { purpose: "astro-content", exemptions: [ungeneratedContent] };
