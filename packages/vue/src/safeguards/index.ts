import { type Context, lazyModule, type Safeguards } from "@linted/core";
import { lazy } from "@linted/core/internal";
import type * as Component from "./component.js";
import type * as Content from "./content.js";

const loadContent = lazyModule<typeof Content>(import.meta.url, "./content.js");
const loadComponent = lazyModule<typeof Component>(import.meta.url, "./component.js");

/** What reads components loads with the first of them. */
export function safeguards(context: Context): Safeguards {
  const own = lazy(() => loadComponent().componentSafeguards(context));
  return {
    skips: undefined,
    refusal: (file) => own().refusal?.(file),
    meaning: (file) => own().meaning?.(file),
    data: (file, allowances) => loadContent().contentOf(file, context.project, allowances),
    parses: (file) => own().parses?.(file) ?? true,
    syntaxTree: (file) => own().syntaxTree?.(file),
    narrow: (finding, file, project) => own().narrow?.(finding, file, project),
    processor: {
      preprocess: (text, path) => own().processor?.preprocess(text, path) ?? [text],
      postprocess: (lists, path) => own().processor?.postprocess(lists, path) ?? [],
    },
  };
}
