import {
  correctness,
  type Decisions,
  harmless,
  off,
  pedantic,
  prefixed,
  replacing,
  since,
  strictest,
  strictestSince,
  style,
  suggestOnly,
  suspicious,
  typeAware,
} from "@linted/core";
import { twinOf } from "./twin.js";

const TASTE = off("a matter of taste");
const LIKE_CORE = off("off, like the core rule");

const NEEDED_GUARDS = "it trusts declared types, and calls a needed guard needless";
const MISFIRES = "it often flags sound code";
const AS_SOUND = "the form that it flags is as sound";
const PRINTS = "most values print well, and no-base-to-string reports those that do not";

const TRUSTS_TYPES = "a value can differ from its declared type";
const CHANGES_TYPES = "the compiler may then infer or demand another type";

/** They return promises, which the runner awaits. */
export const NODE_TEST_CALLS = {
  from: "package",
  package: "node:test",
  name: ["describe", "it", "only", "skip", "suite", "test", "todo"],
};

const ONLY_LIKE_OPERANDS = {
  allowAny: false,
  allowBoolean: false,
  allowNullish: false,
  allowNumberAndString: true,
  allowRegExp: false,
};
const ONLY_PRINTABLE_VALUES = {
  allowAny: false,
  allowBoolean: true,
  allowNever: true,
  allowNullish: false,
  allowNumber: true,
  allowRegExp: false,
};

export const typedDecisions: Decisions = typeAware(
  prefixed("@typescript-eslint", {
    "await-thenable": harmless(correctness()),
    "consistent-return": LIKE_CORE,
    "consistent-type-exports": off("isolatedModules reports this where it matters"),
    "dot-notation": LIKE_CORE,
    "naming-convention": off("a convention for each team to set"),
    "no-array-delete": suspicious(),
    "no-base-to-string": suspicious(),
    "no-confusing-void-expression": strictest(
      AS_SOUND,
      suggestOnly(TRUSTS_TYPES, style({ ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true })),
    ),
    "no-deprecated": strictestSince(2, "what is deprecated still works, and one name has many uses", pedantic()),
    "no-duplicate-type-constituents": strictestSince(
      2,
      AS_SOUND,
      suggestOnly("two names for one type can come to differ", style()),
    ),
    "no-floating-promises": correctness({ allowForKnownSafeCalls: [NODE_TEST_CALLS] }),
    "no-for-in-array": suspicious(),
    "no-generated-empty-object-type": strictest(MISFIRES, suspicious()),
    "no-implied-eval": twinOf("no-implied-eval"),
    "no-meaningless-void-operator": off("`void value` marks a read as meant, as in reactive code"),
    "no-misused-promises": correctness({ checksVoidReturn: { attributes: false } }),
    "no-misused-spread": strictest(MISFIRES, suspicious()),
    "no-mixed-enums": suspicious(),
    "no-redundant-type-constituents": strictestSince(2, AS_SOUND, suspicious()),
    "no-unnecessary-boolean-literal-compare": strictest(NEEDED_GUARDS, suggestOnly(TRUSTS_TYPES, style())),
    "no-unnecessary-condition": strictest(
      NEEDED_GUARDS,
      pedantic({ allowConstantLoopConditions: "only-allowed-literals" }),
    ),
    "no-unnecessary-qualifier": TASTE,
    "no-unnecessary-template-expression": strictest(NEEDED_GUARDS, suggestOnly(TRUSTS_TYPES, style())),
    "no-unnecessary-type-arguments": strictest(AS_SOUND, suggestOnly(CHANGES_TYPES, style())),
    "no-unnecessary-type-assertion": strictestSince(2, MISFIRES, suggestOnly(CHANGES_TYPES, style())),
    "no-unnecessary-type-conversion": strictest(NEEDED_GUARDS, style()),
    "no-unnecessary-type-parameters": strictest(MISFIRES, pedantic()),
    "no-unsafe-argument": strictestSince(2, "the parameter gives the value a type", suspicious()),
    "no-unsafe-assignment": suspicious(),
    "no-unsafe-call": suspicious(),
    "no-unsafe-class-instance-assignment": strictest(MISFIRES, suspicious()),
    "no-unsafe-enum-assignment": strictest(MISFIRES, suspicious()),
    "no-unsafe-enum-comparison": strictestSince(2, AS_SOUND, suspicious()),
    "no-unsafe-member-access": suspicious(),
    "no-unsafe-return": suspicious(),
    "no-unsafe-type-assertion": off("narrowing is what assertions are for"),
    "no-unsafe-unary-minus": harmless(correctness()),
    "no-useless-default-assignment": strictest(NEEDED_GUARDS, suggestOnly(TRUSTS_TYPES, pedantic())),
    "non-nullable-type-assertion-style": off("`as` and `!` are equally sound"),
    "only-throw-error": twinOf("no-throw-literal"),
    "prefer-destructuring": LIKE_CORE,
    "prefer-find": strictestSince(2, AS_SOUND, style()),
    "prefer-includes": strictest(
      AS_SOUND,
      suggestOnly("includes() finds NaN and holes, and indexOf() does not", style()),
    ),
    "prefer-nullish-coalescing": off("`||` is often meant to replace empty values too"),
    "prefer-optional-chain": off("`a && a.b` differs from `a?.b` on falsy values"),
    "prefer-promise-reject-errors": replacing(
      "prefer-promise-reject-errors",
      suspicious({ allowEmptyReject: true, allowThrowingAny: true, allowThrowingUnknown: true }),
    ),
    "prefer-readonly": TASTE,
    "prefer-readonly-parameter-types": off("few library types are deeply read-only"),
    "prefer-reduce-type-parameter": strictest(AS_SOUND, suggestOnly(CHANGES_TYPES, style())),
    "prefer-regexp-exec": TASTE,
    "prefer-return-this-type": strictest(AS_SOUND, suggestOnly(CHANGES_TYPES, style())),
    "prefer-string-starts-ends-with": strictest(
      AS_SOUND,
      suggestOnly(TRUSTS_TYPES, style({ allowSingleElementEquality: "always" })),
    ),
    "promise-function-async": off("`async` changes when a function throws"),
    "related-getter-setter-pairs": suspicious(),
    "require-array-sort-compare": suspicious(),
    "require-await": off("`async` is the plain way to meet an interface that wants a promise"),
    "restrict-plus-operands": strictestSince(2, PRINTS, suspicious(ONLY_LIKE_OPERANDS)),
    "restrict-template-expressions": strictestSince(2, PRINTS, suspicious(ONLY_PRINTABLE_VALUES)),
    "return-await": suggestOnly(
      "the rejection is then caught in another place",
      correctness("error-handling-correctness-only"),
    ),
    "strict-boolean-expressions": off("testing for truth is an idiom"),
    "strict-void-return": off("flags short callbacks whose value is ignored"),
    "switch-exhaustiveness-check": off("a switch may handle some cases only"),
    "unbound-method": since(2, correctness({ ignoreStatic: true }), suspicious({ ignoreStatic: true })),
    "use-unknown-in-catch-callback-variable": strictest(AS_SOUND, pedantic()),
  }),
);
