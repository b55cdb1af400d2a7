import { type Decisions, pedantic, prefixed, safeFix, suspicious } from "@linted/core";

const FUNCTIONS_AND_CLASSES = [
  "ArrowFunctionExpression",
  "ClassDeclaration",
  "ClassExpression",
  "FunctionDeclaration",
  "FunctionExpression",
];
const TYPES = ["TSEnumDeclaration", "TSInterfaceDeclaration", "TSTypeAliasDeclaration"];
const CONSTANTS =
  "Program > ExportNamedDeclaration[declaration.kind='const']" +
  ":not([declaration.declarations.0.init.type=/(Function|Class)Expression$/])";

const TSDOC_TAGS = ["alpha", "beta", "defaultValue", "experimental", "packageDocumentation", "remarks", "typeParam"];

const FIXER_OFF = "its fixer is off";

export const docsDecisions: Decisions = {
  "linted-policy/todo-reference": pedantic(),
  ...prefixed("jsdoc", {
    "check-param-names": safeFix(FIXER_OFF, suspicious({ checkDestructured: false, disableMissingParamChecks: true })),
    "check-tag-names": safeFix(FIXER_OFF, suspicious({ definedTags: TSDOC_TAGS, enableFixer: false })),
    "no-blank-blocks": safeFix(FIXER_OFF, suspicious()),
    "require-jsdoc": safeFix(
      FIXER_OFF,
      pedantic({
        publicOnly: true,
        require: Object.fromEntries(FUNCTIONS_AND_CLASSES.map((type) => [type, true])),
        contexts: [...TYPES, CONSTANTS],
        // The fix would write an empty comment.
        enableFixer: false,
      }),
    ),
    "valid-types": suspicious(),
  }),
};
