import { isOn, lazyModule, type Screen, type Screening } from "@linted/core";
import { isRemoteReference, memoizeLatest } from "@linted/core/internal";
import { json5Decisions, jsonDecisions } from "./decisions.js";
import type * as Layout from "./parser/tidy-layout.js";
import type * as Reading from "./parser/traits.js";

const loadLayout = lazyModule<typeof Layout>(import.meta.url, "./parser/tidy-layout.js");
const loadReading = lazyModule<typeof Reading>(import.meta.url, "./parser/traits.js");

// The signs ask about one text in turn, and share one pass over it.
const traitsOf = memoizeLatest((text: string) => loadReading().traitsOf(text));
const layoutOf = memoizeLatest((text: string) => loadLayout().tidyLayoutOf(text));

function traitScreen(shows: (traits: Reading.Traits) => boolean): Screen {
  return { sign: { test: (text) => shows(traitsOf(text)) } };
}

/** A layout rule finds nothing in a tidy document, unless its option asks for another one. */
function layoutScreen(differs: (layout: Layout.TidyLayout, option: unknown) => boolean = () => false): Screen {
  function test(text: string, [option]: readonly unknown[] = []): boolean {
    const layout = layoutOf(text);
    return !layout || differs(layout, option);
  }
  return { sign: { test } };
}

function spacingScreen(bracket: string): Screen {
  return layoutScreen(({ openings }, spacing) => openings.has(spacing === "always" ? bracket : `${bracket} `));
}

/** But for layout and the rules below, ours only name what is wrong with a doubtful document. */
const usual = [jsonDecisions, json5Decisions]
  .flatMap((decisions) => Object.entries(decisions))
  .flatMap(([ruleId, decision]): [string, Screen][] =>
    isOn(decision) ? [[ruleId, decision.layout ? layoutScreen() : {}]] : [],
  );

export const screening: Screening = {
  doubt: { test: (text) => traitsOf(text).isDoubtful },
  screens: {
    ...Object.fromEntries(usual),
    "jsonc/array-bracket-spacing": spacingScreen("["),
    "jsonc/comma-dangle": traitScreen(({ hasTrailingCommas }) => hasTrailingCommas),
    "jsonc/comma-style": layoutScreen((_, style) => style !== "last"),
    "jsonc/indent": layoutScreen(({ indent }, wanted) => indent !== undefined && indent !== wanted),
    "linted-json/brace-spacing": spacingScreen("{"),
    "linted-json/no-comments": traitScreen(({ hasComments }) => hasComments),
    "linted-json/schema": {
      ...traitScreen(({ schemas }) => schemas.some((reference) => !isRemoteReference(String(reference)))),
      holdsFor: ({ remoteSchemas, schemas }) => !remoteSchemas && Object.keys(schemas).length === 0,
    },
  },
};
