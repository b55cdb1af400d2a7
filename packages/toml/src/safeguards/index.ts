import { lazyModule, type Safeguards } from "@linted/core";
import type * as Meaning from "./meaning.js";
import { isTemplate, nestingRefusal } from "./scanning.js";

const loadMeaning = lazyModule<typeof Meaning>(import.meta.url, "./meaning.js");

export const safeguards: Safeguards = {
  skips: isTemplate,
  refusal: nestingRefusal,
  meaning: ({ text }) => loadMeaning().meaningOf(text),
  data: ({ text }) => loadMeaning().dataIn(text),
};
