import type { Exemption, SourceFile } from "@linted/core";
import { isFunction } from "../parser/syntax.js";
import { idiom } from "./idiom.js";

export const MODULE_SYNTAX: RegExp = /^[^\S\n]*(?:export|import)\s|\brequire\(|\bmodule\.exports\b/mu;
const USES_PAGE = /\b(?:document|window)\.|(?:\$|\bjQuery)[(.]/u;
const SCRIPT_FILE = /(?<!\.html?[/\\][^/\\]*)\.js$/u;
const SERVED_SCRIPT = /[/\\](?:assets|public|static|wwwroot)[/\\]/u;
const RUNS_IN_BROWSER = /\b(?:addInitScript|eval|evaluate\w*|execute(?:Async|Script)?|waitForFunction)\b/u;

const CLASS_NAME = /^[A-Z]+[a-z]/u;

/** Libraries whose global is not capitalised like a class or a namespace. */
const LOWER_CASE = /^(?:[$_]|anime|axios|bootstrap|d3|dataLayer|define|fbq|ga|google|gsap|gtag|hljs|jQuery|moment)$/u;

/** A block inside a page is judged with the rest of that page. */
function isClassicScript({ path, text }: SourceFile): boolean {
  return SCRIPT_FILE.test(path) && USES_PAGE.test(text) && !MODULE_SYNTAX.test(text);
}

const libraryGlobal = idiom({
  rules: /^no-undef$/u,
  reason: "A page's classic script gets its libraries and classes from other script tags",
  sign: isClassicScript,
  isAt({ nodes: [node, parent] }) {
    const name = node?.name ?? "";
    const isCalledOrOpened = parent?.callee === node || parent?.object === node;
    return LOWER_CASE.test(name) || CLASS_NAME.test(name) || (/^[A-Z]/u.test(name) && isCalledOrOpened);
  },
});

const globalFunction = idiom({
  rules: /^no-unused-vars$/u,
  reason: "The functions of a page's classic script are globals, which the markup and other scripts call",
  sign: isClassicScript,
  isAt: ({ nodes: [name, declaration, outer] }) =>
    declaration?.type === "FunctionDeclaration" && declaration.id === name && outer?.type === "Program",
});

const globalVariable = idiom({
  since: 2,
  rules: /^no-unused-vars$/u,
  reason: "The top-level variables of a page's classic script are globals too",
  sign: isClassicScript,
  isAt: ({ nodes: [name, declarator, , outer] }) => declarator?.id === name && outer?.type === "Program",
});

const readFromPage = idiom({
  since: 2,
  rules: /^no-undef$/u,
  reason: "A classic script in a served folder may read what any script tag defines. An assignment is still reported",
  sign: ({ path, text }) => SERVED_SCRIPT.test(path) && SCRIPT_FILE.test(path) && !MODULE_SYNTAX.test(text),
  isAt: ({ nodes: [name, parent] }) => parent?.left !== name || parent?.type === "BinaryExpression",
});

const prefixedGlobal: Exemption = {
  rules: /^no-undef$/u,
  reason: "Browsers have globals with a vendor's prefix",
  applies: (name) => /^(?:moz|webkit)[A-Z]/u.test(name),
};

const sentToBrowser = idiom({
  rules: /^no-undef$/u,
  reason: "In tests, a function that is sent to the browser, as by `page.evaluate`, sees the globals of the page",
  sign: RUNS_IN_BROWSER,
  isForTests: true,
  isAt: ({ nodes }) =>
    nodes
      .filter((_, index) => nodes.slice(0, index).some(isFunction))
      .some(({ callee }) => RUNS_IN_BROWSER.test(callee?.property?.name ?? "")),
});

const queuedArguments = idiom({
  rules: /^prefer-rest-params$/u,
  reason: "Analytics snippets queue `arguments` itself, and their libraries ignore an array",
  sign: /\.push\(arguments\)/u,
  isAt: ({ nodes: [, call] }) => call?.callee?.property?.name === "push",
});

export const pageScriptExemptions: readonly Exemption[] = [
  libraryGlobal,
  globalFunction,
  globalVariable,
  readFromPage,
  prefixedGlobal,
  sentToBrowser,
  queuedArguments,
];
