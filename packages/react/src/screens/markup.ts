import type { Screen } from "@linted/core";
import { inTurn } from "@linted/core/internal";

/** A function of React DOM, called on its namespace or imported by name. */
function ofReactDom(name: string): Screen {
  const imported = String.raw`\b${name}\b[^{}]*\}\s*(?:from|=\s*require\()\s*["']react-dom\b`;
  const direct = new RegExp(String.raw`${imported}|\bReact(?:DOM)?\b.*\.${name}\b`, "u");
  const underAnyName = inTurn(/["']react-dom["']/u, new RegExp(String.raw`\.${name}\b`, "u"));
  return { sign: { test: (text) => direct.test(text) || underAnyName.test(text) } };
}

export const markupScreens: Readonly<Record<string, Screen>> = {
  "dom-no-dangerously-set-innerhtml": { sign: /\bdangerouslySetInnerHTML\b/u },
  "dom-no-dangerously-set-innerhtml-with-children": { oxlint: { "react/no-danger-with-children": undefined } },
  "dom-no-find-dom-node": { sign: /\bfindDOMNode\b/u },
  "dom-no-hydrate": ofReactDom("hydrate"),
  "dom-no-missing-button-type": { sign: /<button\b|\sas=\{?["'`]button/u },
  "dom-no-render": ofReactDom("render"),
  "dom-no-render-return-value": ofReactDom("render"),
  "dom-no-script-url": { oxlint: { "react/jsx-no-script-url": undefined }, sign: /javascript:/iu },
  "dom-no-string-style-prop": { oxlint: { "react/style-prop-object": undefined } },
  "dom-no-unknown-property": { oxlint: { "react/no-unknown-property": undefined } },
  "dom-no-use-form-state": ofReactDom("useFormState"),
  "dom-no-void-elements-with-children": {
    oxlint: { "react/void-dom-elements-no-children": undefined },
    sign: /\sas=\{?["'`](?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)\b/u,
  },
  "jsx-no-children-prop-with-children": { oxlint: { "react/no-children-prop": undefined } },
  "jsx-no-comment-textnodes": { oxlint: { "react/jsx-no-comment-textnodes": undefined } },
  "jsx-no-leaked-semicolon": { sign: /[>}];+[\t ]*(?:<\/|\r?\n\s*[<{])/u },
  "jsx-no-namespace": { oxlint: { "react/no-namespace": undefined } },
};
