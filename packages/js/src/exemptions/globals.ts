import type { Exemption, Project } from "@linted/core";
import { memoizeWeakly } from "@linted/core/internal";
import { childrenOf, type Node } from "../parser/syntax.js";
import { idiom } from "./idiom.js";
import { MODULE_SYNTAX } from "./page-scripts.js";

const UNDEFINED = /^no-undef$/u;

const SCRIPTS = /(?<!\.min)\.js$/u;
const PAGES = /\.(?:ejs|handlebars|hbs|html?|njk|php|pug|twig)$/u;
const BUNDLER_SETTINGS =
  /(?:^|\/)(?:astro|esbuild|nuxt|rollup|rsbuild|rspack|svelte|vite|vue|webpack)\.[^/]*\b[cm]?[jt]s$/u;

// To parse every script of a project for one finding would take too long, and a wrong guess only spares a name.
const TOP_LEVEL_NAME = /(?<=^(?:(?:async )?function|class|const|let|var) )[\w$]+/gmu;
const LOADED_NAME = /(?<=\/)[\w$]+(?=(?:\.min)?\.js["'?])/gu;
const WINDOW_NAME = /(?<=\b(?:global|globalThis|window)\.)[\w$]+(?=\s*=[^=])/gu;
const REPLACED_NAME = /\b_*[A-Z][A-Z\d_]+(?=["']?\s*:)/gu;

function testsType(test: Node, name: string): boolean {
  if (test.operator === "typeof") return test.argument?.name === name;
  return ["left", "right", "argument"].flatMap((key) => childrenOf(test, key)).some((part) => testsType(part, name));
}

const guarded = idiom({
  rules: UNDEFINED,
  reason: "A name may be used under a `typeof` test of it",
  sign: /\btypeof\b/u,
  isAt: ({ nodes }) =>
    nodes.some((node) => {
      const test = node.type === "LogicalExpression" ? node.left : node.test;
      return Boolean(test && testsType(test, nodes[0]?.name ?? ""));
    }),
});

const globalsIn = memoizeWeakly((project: Project) => {
  const namesIn = (texts: Iterable<string>, name: RegExp): string[] =>
    [...texts].flatMap((text) => text.match(name) ?? []);
  const scripts = [...project.readAll(SCRIPTS).values()];
  const classic = scripts.filter((text) => !MODULE_SYNTAX.test(text));
  return {
    ofPages: new Set([...namesIn(classic, TOP_LEVEL_NAME), ...namesIn(project.readAll(PAGES).values(), LOADED_NAME)]),
    ofAll: new Set([
      ...namesIn(scripts, WINDOW_NAME),
      ...namesIn(project.readAll(BUNDLER_SETTINGS).values(), REPLACED_NAME),
    ]),
  };
});

const definedElsewhere: Exemption = {
  rules: UNDEFINED,
  reason:
    "Another classic script declares the name or is called so, a script puts it on the global object, or the bundler replaces it",
  applies(name, { text }, _, { project }) {
    const { ofPages, ofAll } = globalsIn(project);
    return ofAll.has(name) || (ofPages.has(name) && !MODULE_SYNTAX.test(text));
  },
};

const undefinedAgain: Exemption = {
  since: 2,
  rules: UNDEFINED,
  reason: "A name is reported once in a file",
  applies: (_, __, finding, { findings }) => findings.find(({ message }) => message === finding.message) !== finding,
};

export const globalExemptions: readonly Exemption[] = [guarded, definedElsewhere, undefinedAgain];
