import type { Screen } from "@linted/core";
import { inTurn } from "@linted/core/internal";
import { LEAKS } from "./leaks.js";

/** oxlint's one rule stands for both of ours. */
const KEYS = {
  "react/jsx-key": { checkFragmentShorthand: true, checkKeyMustBeforeSpread: false, warnOnDuplicates: true },
};

const CONDITIONAL_ITEM = /\[[^[\]{}]*(?:&&|\s\?)\s*(?:\(\s*)?</u;
const FIXED_KEY = /\skey(?:=(?:["']|\{\s*(?:[\d"']|`[^$`]*`|true|false))|\s*\/?>)/u;

/** After an indent, or after other code on its line. */
const INNER = String.raw`(?:^[\t ]|[;{])[\t ]*`;
const CAPITALIZED = String.raw`_?[A-Z][\w$]*`;
const WRAPPER = String.raw`(?:\w+\.)?(?:connect|create\w+Container|forwardRef|graphql|memo|observer|useCallback|with[A-Z]\w+)\b`;
const FUNCTION = String.raw`(?:[(<]|async\b|class\b|function\b|[\w$]+\s*=>|${WRAPPER})`;
const DECLARED = String.raw`(?:return )?(?:class\b|(?:async )?function\s+${CAPITALIZED})`;
const ASSIGNED = String.raw`(?:(?:const|let|var)\s+|[\w$.]+\.)?${CAPITALIZED}(?::[^\n=]+)?\s*=\s*(?:${FUNCTION}|[^;{}]*\s[:?]\s*\([^()]*\)\s*=>)`;
const INNER_COMPONENT = new RegExp(`${INNER}(?:${DECLARED}|${ASSIGNED})`, "mu");

const STATE = /^(?<indent>[\t ]*).*?\[[^\n,[\]]*,\s*(?<setter>\w+)\s*\]\s*=\s*[\w.]*use\w*State\b/gmu;

/** Whether a setter is called as far out as its state is declared, or as the value of a prop. */
function setsStateInRender(text: string): boolean {
  if (!text.includes("State")) return false;
  return [...text.matchAll(STATE)].some(({ groups: { indent = "", setter = "" } = {} }) => {
    const asFarOut = String.raw`^(?!${indent}\s)(?:(?!=>).)*|State\b.*;\s*?`;
    return new RegExp(String.raw`(?:${asFarOut}|=\{\s*)\b${setter}\(`, "mu").test(text);
  });
}

const OPENING_DIRECTIVE = /^(?:\s|\/\/.*\n|\/\*(?:(?!\*\/)[^])*\*\/)*["']use (?<side>client|server)["']/u;
const DIRECTIVE = /["'`]use (?:client|server)["'`]/u;
const OTHER_EXPORT = /\bexport\s+(?!(?:default\s+)?async\s|interface\s|type\s|const\s+[\w$]+\s*=\s*async\b)/u;

function mayMisuseDirective(text: string): boolean {
  if (!DIRECTIVE.test(text)) return false;
  const opening = OPENING_DIRECTIVE.exec(text);
  const rest = text.slice(opening?.[0].length);
  return DIRECTIVE.test(rest) || (opening?.groups?.side === "server" && OTHER_EXPORT.test(rest));
}

export const componentScreens: Readonly<Record<string, Screen>> = {
  "no-access-state-in-setstate": { sign: inTurn(/\bsetState\b/u, /\bstate\b/u) },
  "no-array-index-key": { sign: /\bkey\b/u },
  "no-class-component": { sign: /\bextends\b.*Component\b/u },
  "no-component-will-mount": { sign: /\bcomponentWillMount\b/u },
  "no-component-will-receive-props": { sign: /\bcomponentWillReceiveProps\b/u },
  "no-component-will-update": { sign: /\bcomponentWillUpdate\b/u },
  "no-context-provider": { sign: /\.Provider\b/u },
  "no-create-ref": { sign: /\bcreateRef\b/u },
  "no-direct-mutation-state": { sign: /\bthis\b[^\n.]*\.state\b[^\n=]*=(?![=>])/u },
  "no-duplicate-key": { oxlint: KEYS, sign: inTurn(/\.map\b/u, FIXED_KEY) },
  "no-forward-ref": { sign: /\bforwardRef\b/u },
  "no-missing-key": { oxlint: KEYS, sign: CONDITIONAL_ITEM },
  "no-misused-capture-owner-stack": { sign: /\bcaptureOwnerStack\b/u },
  "no-nested-component-definitions": { sign: INNER_COMPONENT },
  "no-nested-lazy-component-declarations": { sign: inTurn(/(?:^[\t ]|[;{]).*\blazy[(<]/mu, /\bimport\(/u) },
  "no-set-state-in-component-will-update": { sign: /componentWillUpdate\b/u },
  "rsc-function-definition": { sign: { test: mayMisuseDirective } },
  "set-state-in-render": { sign: { test: setsStateInRender } },
  "use-memo": { sign: /\buseMemo\b/u },
  ...Object.fromEntries(Object.entries(LEAKS).map(([name, test]) => [name, { sign: { test } }])),
};
