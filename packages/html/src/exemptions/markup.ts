import { indexAt, memoizeWeakly, onlyRules } from "@linted/core/internal";
import type { Exemption } from "@linted/core";
import type { Linter } from "eslint";
import { attributeOf, attributeText, VOID_ELEMENTS } from "../parser/elements.js";
import { offsetAt } from "../parser/lines.js";
import { isTemplated, type Page, pageOf, textAt } from "../parser/page.js";
import { MASK, type Span } from "../parser/templates.js";
import { type Element, isWithin } from "../parser/tree.js";
import { roleOf, standsAloneBy } from "./alternatives.js";

interface Finding {
  readonly page: Page;
  readonly path: string;
  readonly message: Linter.LintMessage;
  readonly offset: number;
  /** The last one to start at or before the finding. */
  readonly element: Element;
}

/** Whether a finding is wrong. */
type Test = (finding: Finding) => boolean;

const BINDING = /^(?:\[(?:attr\.)?([\w-]+)\]|(?:v-bind|x-bind|th|bind)?:([\w-]+)|(?:ng-attr|ng|bind)-([\w-]+))/u;
const EMAIL_MARKUP =
  /<!--\[if [^\]]*\bmso\b|\bmso-[a-z]|x-apple-disable-message|schemas-microsoft-com|<table\s[^<>]*role=["']?presentation/iu;
const EMAIL_PATH = /(?:^|[^a-z])(?:e-?mails?|mails?|mailers?|newsletters?)(?![a-z])/iu;
const MAY_WRITE_DOCTYPE = /doctype|include|require|render|partial|template|^\{\{>/iu;
const PLACEHOLDER = /\$\{|%[\w.]+%|__[A-Z_]+__|\[\[/u;
const PLACEHOLDER_COMMENT = /^<!--\s*(?:#include\b|[\w$:.-]*(?:head|title|meta)[\w$:.-]*\s*-->)/iu;

const anyOf =
  (...tests: readonly Test[]): Test =>
  (finding) =>
    tests.some((test) => test(finding));

/** A template tag or a spread among the attributes may write any of them, or choose between them. */
const hasOpenAttributes: Test = ({ element }) =>
  element.open.attributes.some(({ name }) => name.includes(MASK) || /^[vx]-bind$/u.test(name));

const binds = (...wanted: readonly string[]): Test =>
  anyOf(hasOpenAttributes, ({ element }) =>
    element.open.attributes.some(({ name }) => BINDING.exec(name)?.some((bound) => wanted.includes(bound))),
  );

/** The attribute that a finding points at, or else the whole start tag. */
function targetOf({ element: { open }, offset }: Finding): Span {
  return open.attributes.find(({ start, end }) => start <= offset && offset < end) ?? open;
}

const pointsAt =
  (pattern: RegExp): Test =>
  (finding) =>
    pattern.test(textAt(finding.page, targetOf(finding)));

const hasComputedValue = anyOf(pointsAt(PLACEHOLDER), (finding) => isTemplated(finding.page, targetOf(finding)));

const isOpenEnded: Test = (finding) =>
  finding.element.name !== "link" && pointsAt(/^(?:rel|http-equiv|sandbox)\b/iu)(finding);

const hasEmailMarkup = memoizeWeakly(({ text }: Page) => EMAIL_MARKUP.test(text));

/** The file's name and its two nearest folders are a hint. */
const isEmail: Test = ({ page, path }) =>
  hasEmailMarkup(page) || EMAIL_PATH.test(path.split(/[/\\]/u).slice(-3).join("/"));

function isForeign(element: Element): boolean {
  return isWithin(element, ["svg", "math"]);
}

/** Its attributes and its content are its own affair. */
function isComponent({ name }: Element): boolean {
  return /[-:]|^(?:template|slot|component)$/u.test(name);
}

const isFrameworkTemplate = memoizeWeakly(
  (page: Page) =>
    !page.tokens.some(({ kind }) => kind === "doctype") &&
    (isTemplated(page) ||
      page.elements.some(
        ({ name, open }) =>
          /^(?:app|ng|router)-/u.test(name) || open.attributes.some((key) => /^(?:[[(*@:#]|v-)/u.test(key.name)),
      )),
);

/** The first half of a layout, which another file closes. */
const isOpeningPartial = memoizeWeakly((page: Page) => {
  const frame = page.elements.filter(({ name }) => name === "html" || name === "body");
  return isTemplated(page) && frame.length > 0 && frame.every(({ close }) => !close);
});

const needsNoEndTag: Test = ({ page, element, message }) => {
  if (message.messageId === "unexpected") {
    return VOID_ELEMENTS.has(element.name) || isForeign(element) || (isComponent(element) && isFrameworkTemplate(page));
  }
  if (message.messageId !== "missing") return false;
  if (element.open.isSelfClosing) return isForeign(element);
  // One loop may open what a later one closes.
  if (element.branches.length > 0 && page.strayEndTags.some(({ name }) => name === element.name)) return true;
  return !element.isUnclosed || (element.end === page.text.length && isOpeningPartial(page));
};

const hasGeneratedChildren: Test = ({ page, element }) =>
  element.children.some(
    (child) => child.kind === "template" || (child.kind === "comment" && PLACEHOLDER_COMMENT.test(textAt(page, child))),
  );

const isFilledLater: Test = ({ element }) =>
  element.open.attributes.some(({ name }) => !/^(?:class|style|role|aria-.*)$/u.test(name)) ||
  element.children.some(
    (child) => child.kind === "element" && (isComponent(child) || child.open.attributes.length > 0),
  );

const idStandsAlone = standsAloneBy(({ open }) => attributeText(open, "id"));
const roleStandsAlone = standsAloneBy(roleOf);
const isOneOfAlternatives: Test = ({ element, page }) => roleStandsAlone(element, page);
const isAsyncModule: Test = ({ element, message }) =>
  attributeText(element.open, "type") === "module" && message.message.includes("async");
const isInForeignContent: Test = ({ element }) => isForeign(element);

const CONTROLS = ["button", "input", "select", "textarea"];
const UNSEEN = /display:\s*none|visibility:\s*hidden/u;

function isOutOfReach(element: Element | undefined): boolean {
  if (!element) return false;
  const { open, parent } = element;
  const isHidden = ["hidden", "inert"].some((name) => attributeOf(open, name));
  return isHidden || UNSEEN.test(attributeText(open, "style")) || isOutOfReach(parent);
}

const takesNoFocus: Test = ({ element }) => {
  const { name, open } = element;
  const isDisabled = CONTROLS.includes(name) && attributeOf(open, "disabled") !== undefined;
  const isHiddenInput = name === "input" && attributeText(open, "type").toLowerCase() === "hidden";
  return isDisabled || isHiddenInput || Number(attributeText(open, "tabindex")) < 0 || isOutOfReach(element);
};

const hasUnlistedRole = anyOf(
  pointsAt(/\brole=["']?(?:doc-|graphics-|(?:image|section(?:footer|header))(?![\w-]))/iu),
  pointsAt(/\brole=["'][\w-]+ \w/iu),
);

const isLocal: Test = ({ element, page }) => /\/\/(?:localhost|127\.0\.0\.1)\b/u.test(textAt(page, element.open));

const followsInclude: Test = ({ page, offset }) =>
  page.tokens.some((token) => token.kind === "template" && token.start < offset && MAY_WRITE_DOCTYPE.test(token.text));

const isUnseenFrame: Test = ({ element: { open } }) =>
  attributeOf(open, "hidden") !== undefined || /display:\s*none/u.test(attributeText(open, "style"));

function onElement(names: readonly string[], reason: string, test: Test): Exemption {
  return {
    rules: onlyRules(names.map((name) => `@html-eslint/${name}`)),
    reason,
    applies(_, { path, text }, message) {
      const page = pageOf(text);
      const offset = offsetAt(page.lineStarts, message);
      const element = page.elements[indexAt(page.elements, offset, ({ open }) => open.start)];
      return element !== undefined && test({ page, path, message, offset, element });
    },
  };
}

const BOUND = "A template or a framework may write the attribute";

// The rules take every file for finished, standard HTML.
export const markupExemptions: readonly Exemption[] = [
  onElement(
    ["no-duplicate-class", "no-duplicate-id", "no-ineffective-attrs", "no-invalid-attr-value", "no-invalid-role"],
    "A template computes the value",
    hasComputedValue,
  ),
  onElement(
    ["no-duplicate-attrs", "no-duplicate-id"],
    "A template or a spread chooses the attributes",
    hasOpenAttributes,
  ),
  onElement(
    ["no-duplicate-in-head", "no-invalid-attr-value", "no-obsolete-attrs", "no-obsolete-tags"],
    "SVG and MathML have their own elements and attributes",
    isInForeignContent,
  ),
  onElement(
    ["no-invalid-attr-value", "no-obsolete-attrs", "no-obsolete-tags"],
    "Mail clients still need presentational markup",
    isEmail,
  ),
  onElement(["no-duplicate-in-head", "no-multiple-h1"], "Only one of the alternatives renders", isOneOfAlternatives),
  onElement(["no-duplicate-id"], "Only one of the alternatives renders", ({ element, page }) =>
    idStandsAlone(element, page),
  ),
  onElement(["require-details-summary", "require-title"], "A template may write the element", hasGeneratedChildren),

  onElement(["no-aria-hidden-on-focusable"], BOUND, binds("tabindex", "disabled")),
  onElement(["no-ineffective-attrs"], BOUND, binds("href", "src", "type", "method", "action")),
  onElement(["require-frame-title"], BOUND, binds("title")),
  onElement(["require-img-alt"], BOUND, binds("alt")),
  onElement(["require-lang"], BOUND, binds("lang")),

  onElement(["no-aria-hidden-on-focusable"], "The element is disabled, hidden or out of the tab order", takesNoFocus),
  onElement(
    ["no-empty-headings"],
    "A script or a framework can find the heading, and fill it",
    anyOf(isFilledLater, ({ element }) => !element.close),
  ),
  onElement(["no-ineffective-attrs"], "`async` works on an inline module", isAsyncModule),
  onElement(["no-invalid-attr-value"], "The list of keywords is open, or browsers have gone past it", isOpenEnded),
  onElement(
    ["no-invalid-role"],
    "The role is one of ARIA 1.3, of publishing or of graphics, or a list of fallbacks",
    hasUnlistedRole,
  ),
  onElement(
    ["no-nested-interactive"],
    "It is fallback content, part of a `select`, or in a `template`",
    ({ element }) => isWithin(element.parent, ["audio", "video", "select", "template"]),
  ),
  onElement(["prefer-https"], "The address is on this machine", isLocal),
  onElement(["require-closing-tags"], "The end tag is optional, or another part of the template has it", needsNoEndTag),
  onElement(["require-details-summary"], "A component has its own content", ({ element }) => isComponent(element)),
  onElement(["require-doctype"], "An included template may write it", followsInclude),
  onElement(["require-frame-title"], "The frame is hidden", isUnseenFrame),
  onElement(
    ["require-img-alt"],
    "The attribute is in capitals",
    ({ element }) => attributeOf(element.open, "alt") !== undefined,
  ),
  onElement(
    ["require-li-container"],
    "The item is a fragment, or the content of a component",
    ({ element: { parent } }) => !parent || isComponent(parent),
  ),
  onElement(
    ["require-title"],
    "A script can find the title, and fill it",
    ({ element }) => element.name === "title" && element.open.attributes.length > 0,
  ),
  {
    rules: /^@html-eslint\/no-invalid-entity$/u,
    reason: "The `x` of a character reference may be a capital",
    applies: (_, __, { message }) => /'&#X0*(?:10[\dA-Fa-f]{4}|[\dA-Fa-f]{1,5});'/u.test(message),
  },
];
