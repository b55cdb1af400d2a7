import { chainOf, type Context, type Safeguards, type SourceFile } from "@linted/core";
import { scriptSafeguards } from "@linted/js";
import { keepingWraps } from "@linted/js/wraps";
import { tsScope } from "@linted/ts";
import type { AST } from "eslint";
import { withCommentsApart } from "./comments.js";
import { isComponent } from "../files.js";
import { toolsImporter } from "../parser/installation.js";
import { renderingTree } from "./rendering.js";
import { createProcessor } from "./processor.js";
import { layoutRules } from "../decisions.js";
import { warnOfOtherVersion } from "../layers/versions.js";

const SVELTE_IS_MISSING = "This component cannot be linted, since the \"svelte\" package is not installed. "
  + "Install it (npm install --save-dev svelte), or turn components off with linted({ svelte: false }).";

export function svelteSafeguards(context: Context): Safeguards {
  const { project } = context;
  const scripts = chainOf(tsScope).reduce<Safeguards>((merged, link) => ({ ...merged, ...link.safeguards?.(context) }), {});
  const parse = (file: SourceFile): AST.Program => withCommentsApart(renderingTree(file, project), file.text);
  const { meaning, narrow, withoutIdioms } = scriptSafeguards(parse);
  const components: Safeguards = {
    refusal: () => (toolsImporter(project) === undefined ? SVELTE_IS_MISSING : undefined),
    meaning,
    narrow,
    withoutIdioms,
  };
  const of = ({ path }: SourceFile): Safeguards => (isComponent(path) ? components : scripts);

  return {
    skips: file => of(file).skips?.(file) ?? false,
    refusal: file => of(file).refusal?.(file),
    meaning: file => of(file).meaning?.(file),
    narrow: (finding, file) => of(file).narrow?.(finding, file, project),
    withoutIdioms(findings, file) {
      warnOfOtherVersion(file.path, project);
      return of(file).withoutIdioms?.(findings, file, project) ?? findings;
    },
    guards: ruleId => ruleId in layoutRules || (scripts.guards?.(ruleId) ?? false),
    processor: scripts.processor && createProcessor(keepingWraps({ parse, layoutRules }, scripts.processor), context),
  };
}
