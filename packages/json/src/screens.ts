import { isOn, lazyModule, type Screen, type Screening } from "@linted/core";
import { isRemoteReference } from "@linted/core/internal";
import { json5Decisions, jsonDecisions } from "./decisions.js";
import type * as Reading from "./parser/traits.js";

const loadReading = lazyModule<typeof Reading>(import.meta.url, "./parser/traits.js");

let latest: { readonly text: string; readonly traits: Reading.Traits } | undefined;

/** The signs ask about one text in turn, and share one pass over it. */
function signOf(shows: (traits: Reading.Traits) => boolean): NonNullable<Screen["sign"]> {
  return {
    test(text) {
      if (latest?.text !== text) latest = { text, traits: loadReading().traitsOf(text) };
      return shows(latest.traits);
    },
  };
}

/** But for layout and the rules below, ours only name what is wrong with a doubtful document. */
const aboutSyntax = [jsonDecisions, json5Decisions]
  .flatMap((decisions) => Object.entries(decisions))
  .filter(([, decision]) => isOn(decision) && !decision.layout)
  .map(([ruleId]): [string, Screen] => [ruleId, {}]);

export const screening: Screening = {
  doubt: signOf(({ isDoubtful }) => isDoubtful),
  screens: {
    ...Object.fromEntries(aboutSyntax),
    "jsonc/comma-dangle": { sign: signOf(({ hasTrailingCommas }) => hasTrailingCommas) },
    "linted-json/no-comments": { sign: signOf(({ hasComments }) => hasComments) },
    "linted-json/schema": {
      sign: signOf(({ schemas }) => schemas.some((reference) => !isRemoteReference(String(reference)))),
      holdsFor: ({ remoteSchemas, schemas }) => !remoteSchemas && Object.keys(schemas).length === 0,
    },
  },
};
