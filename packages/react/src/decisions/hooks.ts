import { correctness, type Decisions, off, type On, prefixed, strictest, suggestOnly, suspicious } from "@linted/core";

const FOR_THE_COMPILER = off("it only tells where React Compiler gives up");
const INTERNAL = off("it is for the authors of React Compiler");
const DEPENDENCIES = off("exhaustive-deps covers it");

function ofCompiler(reason: string): On {
  return strictest(reason, suggestOnly("it changes what a render does", suspicious()));
}

export const hookDecisions: Decisions = prefixed("react-hooks", {
  "exhaustive-deps": suggestOnly("another dependency makes the effect run at other times", suspicious()),
  "rules-of-hooks": correctness(),
});

/** Any one of these has Babel parse and compile each component. */
export const compilerDecisions: Decisions = prefixed("react-hooks", {
  "capitalized-calls": off("a capital does not make a function a component"),
  config: off("it checks the options of these rules, not the code"),
  "error-boundaries": ofCompiler("the try block may be there for the code beside the JSX"),
  "exhaustive-effect-dependencies": DEPENDENCIES,
  fbt: INTERNAL,
  gating: FOR_THE_COMPILER,
  globals: ofCompiler("a cache outside the component is sound"),
  hooks: off("rules-of-hooks covers it"),
  immutability: ofCompiler("libraries for animation and 3D hand out objects to be changed"),
  "incompatible-library": FOR_THE_COMPILER,
  invariant: INTERNAL,
  "memo-dependencies": DEPENDENCIES,
  "memoized-effect-dependencies": FOR_THE_COMPILER,
  "no-deriving-state-in-effects": off("set-state-in-effect covers it"),
  "preserve-manual-memoization": FOR_THE_COMPILER,
  purity: ofCompiler("a render may read the clock on purpose"),
  refs: ofCompiler("keeping the latest value in a ref is a common idiom"),
  "rule-suppression": FOR_THE_COMPILER,
  "set-state-in-effect": ofCompiler("it is how a component learns that it has mounted"),
  "set-state-in-render": off("@eslint-react/set-state-in-render finds it without compiling"),
  "static-components": off("it takes a component that is looked up for one that is created"),
  syntax: off("the parser covers it"),
  todo: INTERNAL,
  "unsupported-syntax": FOR_THE_COMPILER,
  "use-memo": off("@eslint-react/use-memo finds it without compiling"),
  "void-use-memo": off("@eslint-react/use-memo finds it without compiling"),
});
