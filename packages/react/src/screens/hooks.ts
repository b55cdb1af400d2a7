import type { Screen } from "@linted/core";

const OF_COMPILER = ["error-boundaries", "globals", "immutability", "purity", "refs", "set-state-in-effect"];

const HOOK = String.raw`\buse[A-Z\d]\w*`;

/** Where oxlint sees neither a condition nor a callback. */
const OVERLOOKED_CALLS = [
  // In a default value.
  String.raw`[,{]\s*[\w$]+\s*=\s*${HOOK}\(`,
  // In the arguments of an optional call.
  String.raw`\?\.[\w$.]*\([^)]*${HOOK}\(`,
  // In a function that is called at once.
  String.raw`[\s(]\(\(\)\s*=>\s*\{[^}]*${HOOK}\(`,
  // In a hook that is a method.
  String.raw`[,{]\s*${HOOK}\([^()]*\)\s*\{`,
];

const CAST_DEPENDENCY = /\},\s*\[[^\]]*(?:\w!|\sas\s)/u;

export const hookScreens: Readonly<Record<string, Screen>> = {
  "exhaustive-deps": { oxlint: { "react-hooks/exhaustive-deps": undefined }, sign: CAST_DEPENDENCY },
  "rules-of-hooks": {
    oxlint: { "react-hooks/rules-of-hooks": undefined },
    sign: new RegExp(OVERLOOKED_CALLS.join("|"), "u"),
  },
  ...Object.fromEntries(OF_COMPILER.map((name) => [name, { oxlint: { [`react/${name}`]: undefined } }])),
};
