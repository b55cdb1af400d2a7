import type { Exemption } from "@linted/core";
import { locatorIn } from "@linted/core/internal";
import { idiom, isFunction, type Node } from "@linted/js/internal";
import { always, childOf, functionAround } from "./nodes.js";

const RULES_OF_HOOKS = /^react-hooks\/rules-of-hooks$/u;

const IMPORTED_USE = /\buse\b[^{}]*\}\s*(?:from|=\s*require\()\s*["']react["']/u;
const COSTS_A_RUN = /change on every render|has (?:an )?unnecessary dependenc|has a complex expression/u;
const ROUTE_FILE = /[/\\](?:app|pages|routes)[/\\]/u;
const STORY_FILE = /\.stor(?:y|ies)\.\w+$|[/\\]\.storybook[/\\]/u;

/** The options under which TanStack's table and router, and others, take a component. */
const COMPONENT_KEY = /^(?:cell|component|footer|header|\w+Component)$/u;

function keyOf(holder: Node | undefined): string {
  return holder?.type === "Property" ? (childOf(holder, "key")?.name ?? "") : "";
}

/** A function that a framework renders as a component, though its name is not that of one. */
function unnamedComponent(definition: Omit<Parameters<typeof idiom>[0], "rules">): Exemption {
  const exemption = idiom({ ...definition, rules: RULES_OF_HOOKS });
  return {
    ...exemption,
    applies: (flagged, file, finding, context) =>
      finding.message.includes("that is neither") && exemption.applies(flagged, file, finding, context),
  };
}

/** One early return makes all the hooks after it conditional. */
const conditionalAgain = idiom({
  since: 2,
  rules: RULES_OF_HOOKS,
  reason: "Of the hooks that one function calls conditionally, the first is reported",
  sign: always,
  isAt(spot, { findings }, file) {
    const { own } = functionAround(spot);
    const locate = locatorIn(file);
    const starts = findings
      .filter(({ message }) => message.includes("is called conditionally"))
      .map(({ line, column }) => locate(line, column))
      .filter((start) => spot.syntax.nodesAt(start).find(isFunction) === own);
    return starts.indexOf(spot.nodes[0]?.range[0] ?? -1) > 0;
  },
});

export const hookExemptions: readonly Exemption[] = [
  conditionalAgain,
  {
    since: 2,
    rules: /^react-hooks\/exhaustive-deps$/u,
    reason:
      "An effect with an empty list is meant to run once, and a dependency too many only costs a run. " +
      "The `strictest` preset reports both",
    applies(flagged, _file, { message }, { settings }) {
      const runsOnce = flagged === "[]" && /^React Hook [\w.]*Effect has/u.test(message);
      return (runsOnce || COSTS_A_RUN.test(message)) && !settings.presets.has("strictest");
    },
  },
  {
    rules: RULES_OF_HOOKS,
    reason: "This `use` is not React's, but a Playwright fixture's or a library's way to add a plugin",
    applies: (flagged, { text }) =>
      flagged === "use" ? !IMPORTED_USE.test(text) : /^(?!React\.)\w+\.use$/u.test(flagged),
  },
  {
    rules: RULES_OF_HOOKS,
    reason: "A function such as `Menu.Item` is a component",
    applies: (_flagged, _file, { message }) => /in function "[\w$.]+\.[A-Z][\w$]*" that is neither/u.test(message),
  },
  unnamedComponent({
    reason: "The default export of a route's file is a component, whatever its name",
    sign: ({ path }) => ROUTE_FILE.test(path),
    isAt(spot) {
      const { own, holder } = functionAround(spot);
      const statements = spot.syntax.program.body as Node[];
      const exported = childOf(
        statements.find(({ type }) => type === "ExportDefaultDeclaration"),
        "declaration",
      );
      const name = (own?.id ?? holder?.id)?.name;
      return own?.async !== true && (exported === own || (name !== undefined && exported?.name === name));
    },
  }),
  unnamedComponent({
    reason: "Storybook renders a story's `render` as a component",
    sign: ({ path }) => STORY_FILE.test(path),
    isAt: (spot) => keyOf(functionAround(spot).holder) === "render",
  }),
  unnamedComponent({
    reason: "A table renders a column's `cell`, and a router a route's `component`, as a component",
    sign: /@tanstack\/|\bcomponent:|Component:/u,
    isAt: (spot) => COMPONENT_KEY.test(keyOf(functionAround(spot).holder)),
  }),
  idiom({
    rules: /^react-hooks\/(?:error-boundaries|globals|purity)$/u,
    reason: "An async component runs on the server, once for a request",
    sign: always,
    isAt: (spot) => functionAround(spot).own?.async === true,
  }),
];
