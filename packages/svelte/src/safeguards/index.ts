import { type Context, lazyModule, type Safeguards, type SourceFile } from "@linted/core";
import { safeguardsAlong } from "@linted/core/internal";
import { scriptSafeguards } from "@linted/js";
import { tsScope } from "@linted/ts";
import { latestTreeOf } from "@linted/ts/internal";
import type { AST } from "eslint";
import { layoutDecisions } from "../decisions.js";
import { isComponent } from "../files.js";
import { toolsImporter } from "../parser/installation.js";
import { withCommentsApart } from "./comments.js";
import type * as Content from "./content.js";
import { withMarkupDirectives } from "./processor.js";
import { renderingTree } from "./rendering.js";
import { withStyles } from "./styles.js";

const loadContent = lazyModule<typeof Content>(import.meta.url, "./content.js");

const SVELTE_IS_MISSING =
  'This component cannot be linted, since the "svelte" package is not installed. ' +
  "Install it (npm install --save-dev svelte), or turn components off with linted({ svelte: false }).";

export function safeguards(context: Context): Safeguards {
  const { project } = context;
  const parse = (file: SourceFile): AST.Program => withCommentsApart(renderingTree(file, project), file.text);
  const scripts = safeguardsAlong(tsScope, context);
  const components: Safeguards = {
    ...scriptSafeguards(parse, { layoutRules: new Set(Object.keys(layoutDecisions)) }),
    skips: undefined,
    data: (file, allowances) => loadContent().contentOf(file, project, allowances),
    refusal: () => (toolsImporter(project) === undefined ? SVELTE_IS_MISSING : undefined),
  };
  const of = (path: string): Safeguards => (isComponent(path) ? components : scripts);

  return {
    skips: (file) => of(file.path).skips?.(file) ?? false,
    refusal: (file) => of(file.path).refusal?.(file),
    meaning: (file) => of(file.path).meaning?.(file),
    data: (file, allowances) => of(file.path).data?.(file, allowances),
    syntaxTree: (file) => latestTreeOf(file) ?? of(file.path).syntaxTree?.(file),
    narrow: (finding, file) => of(file.path).narrow?.(finding, file, project),
    guards: components.guards,
    processor: withStyles(
      withMarkupDirectives((path) => of(path).processor, project),
      context,
    ),
  };
}
