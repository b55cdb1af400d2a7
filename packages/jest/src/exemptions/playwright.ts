import { type Exemption, lazyModule } from "@linted/core";
import { offsetOf } from "@linted/core/internal";
import { syntaxIn } from "@linted/js/internal";
import type { AST } from "eslint";
import type * as Calls from "../playwright/calls.js";

const loadCalls = lazyModule<typeof Calls>(import.meta.url, "../playwright/calls.js");

/** It asks the tree, since the command judges type-aware findings apart from the others. */
export const assertionWithoutAwait: Exemption = {
  since: 2,
  rules: /\/no-floating-promises$/u,
  reason: "`linted-playwright/no-missing-await` reports the same statement, with or without Playwright's types",
  applies(flagged, file, finding, { project, safeguards }) {
    const parse = safeguards.syntaxTree as Parameters<typeof syntaxIn>[1];
    const syntax = /expect|test/iu.test(flagged) ? syntaxIn(file, parse) : undefined;
    const statement = syntax?.nodesAt(offsetOf(finding, file)).find(({ type }) => type === "ExpressionStatement");
    if (!syntax || !statement) return false;
    const calls = loadCalls().callsIn(syntax.program as unknown as AST.Program, file.path, project);
    return calls.promiseOf(statement.expression as Calls.Node) !== undefined;
  },
};
