import { correctness, type Decisions, harmless, narrowedFix, off, pedantic, prefixed, restriction, safeFix, since, strictest, strictestSince, style, suggestOnly, suspicious } from "@linted/core";
import { twinOf } from "./twin.js";

const TASTE = off("a matter of taste");
const LIKE_CORE = off("off, like the core rule");

const AS_SOUND = "the form that it flags is as sound";
const NO_FIX = "it has none unless an option asks for one";

const TO_AS = {
  safe: "the code parses as before, with parentheses if need be",
  risk: "`as` binds less tightly than `<T>`",
};

const NO_ASSERTION = {
  safe: "one `!` is left",
  risk: "before `?.`, the type gains undefined",
};

export const untypedDecisions: Decisions = prefixed("@typescript-eslint", {
  "adjacent-overload-signatures": strictestSince(2, AS_SOUND, style()),
  "array-type": TASTE,
  "ban-ts-comment": strictestSince(2, "it is written only on purpose", restriction({ minimumDescriptionLength: 10 })),
  "ban-tslint-comment": off("such a comment does no harm"),
  "class-literal-property-style": off("a getter and a field are inherited differently"),
  "class-methods-use-this": LIKE_CORE,
  "consistent-generic-constructors": TASTE,
  "consistent-indexed-object-style": off("an index signature can name its key"),
  "consistent-type-assertions": strictestSince(2, AS_SOUND, narrowedFix(TO_AS, style())),
  "consistent-type-definitions": off("interfaces and aliases are not interchangeable"),
  "consistent-type-imports": off("verbatimModuleSyntax reports this where it matters"),
  "default-param-last": LIKE_CORE,
  "explicit-function-return-type": off("inferred types are as safe"),
  "explicit-member-accessibility": TASTE,
  "explicit-module-boundary-types": off("isolatedDeclarations reports this where it matters"),
  "init-declarations": LIKE_CORE,
  "max-params": LIKE_CORE,
  "member-ordering": TASTE,
  "method-signature-style": off("methods and properties differ in variance"),
  "no-array-constructor": twinOf("no-array-constructor"),
  "no-confusing-non-null-assertion": off("`a! == b` is sound, and only looks odd"),
  "no-dupe-class-members": twinOf("no-dupe-class-members"),
  "no-duplicate-enum-values": suspicious(),
  "no-dynamic-delete": strictest("objects often serve as maps", pedantic()),
  "no-empty-function": LIKE_CORE,
  "no-empty-object-type": strictestSince(2, "a loose type is often all that is needed", suspicious({ allowInterfaces: "with-single-extends" })),
  "no-explicit-any": since(2, safeFix(NO_FIX, restriction({ ignoreRestArgs: true })), safeFix(NO_FIX, restriction())),
  "no-extra-non-null-assertion": harmless(narrowedFix(NO_ASSERTION, correctness())),
  "no-extraneous-class": strictest("frameworks ask for such classes", style({ allowWithDecorator: true })),
  "no-import-type-side-effects": off("`import { type A }` is an idiom"),
  "no-inferrable-types": off("an annotation widens a constant's type"),
  "no-invalid-this": LIKE_CORE,
  "no-invalid-void-type": off("flags `withResolvers<void>()` and `() => T | void`"),
  "no-magic-numbers": LIKE_CORE,
  "no-misused-new": correctness(),
  "no-namespace": strictestSince(2, AS_SOUND, restriction({ allowDeclarations: true })),
  "no-non-null-asserted-nullish-coalescing": harmless(correctness()),
  "no-non-null-asserted-optional-chain": harmless(correctness()),
  "no-non-null-assertion": strictest("`!` states what the compiler cannot see", restriction()),
  "no-redeclare": twinOf("no-redeclare"),
  "no-require-imports": strictestSince(2, "no-unsafe-assignment reports the any that it gives", restriction({ allowAsImport: true })),
  "no-restricted-types": off("needs a list of the project's own"),
  "no-shadow": LIKE_CORE,
  "no-this-alias": strictestSince(2, AS_SOUND, style()),
  "no-unnecessary-parameter-property-assignment": harmless(correctness()),
  "no-unnecessary-type-constraint": style(),
  "no-unsafe-declaration-merging": suspicious(),
  "no-unsafe-function-type": strictestSince(2, "a loose type is often all that is needed", pedantic()),
  "no-unused-expressions": twinOf("no-unused-expressions"),
  "no-unused-private-class-members": off("misses uses through another instance"),
  "no-unused-vars": twinOf("no-unused-vars"),
  "no-use-before-define": LIKE_CORE,
  "no-useless-constructor": twinOf("no-useless-constructor"),
  "no-useless-empty-export": off("`export {}` keeps a file a module, whatever else goes"),
  "no-wrapper-object-types": suggestOnly("the primitive type accepts fewer values", suspicious()),
  "parameter-properties": TASTE,
  "prefer-as-const": safeFix("the literal keeps its type", style()),
  "prefer-enum-initializers": TASTE,
  "prefer-for-of": off("not all that has a length is iterable"),
  "prefer-function-type": off("only an interface can be merged"),
  "prefer-literal-enum-member": strictest(AS_SOUND, pedantic({ allowBitwiseExpressions: true })),
  "prefer-namespace-keyword": safeFix("the two keywords mean the same", style()),
  "triple-slash-reference": strictestSince(2, AS_SOUND, style()),
  "unified-signatures": strictest(
    AS_SOUND,
    style({ ignoreDifferentlyNamedParameters: true, ignoreOverloadsWithDifferentJSDoc: true }),
  ),
});
