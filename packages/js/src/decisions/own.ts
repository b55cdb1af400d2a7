import { type Decisions, layout, prefixed, replacing } from "@linted/core";

export const ownDecisions: Decisions = prefixed("linted-js", {
  "indent-operands": replacing(
    "@stylistic/indent-binary-ops",
    layout(({ indent }) => [indent], "indent", "continuationIndent"),
  ),
  "statement-per-line": layout([], "singleLineBlocks"),
});
