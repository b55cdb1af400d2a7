import type { Linter } from "eslint";
import { attributeOf, attributeText, VOID_ELEMENTS } from "../parser/elements.js";
import { indexAt, offsetAt } from "../parser/lines.js";
import { isTemplated, type Page, perPage, textAt } from "../parser/page.js";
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
type Excuse = (finding: Finding) => boolean;

const BINDING = /^(?:\[(?:attr\.)?([\w-]+)\]|(?:v-bind|x-bind|th|bind)?:([\w-]+)|(?:ng-attr|ng|bind)-([\w-]+))/u;
const EMAIL_MARKUP = /<!--\[if [^\]]*\bmso\b|\bmso-[a-z]|x-apple-disable-message|schemas-microsoft-com|<table\s[^<>]*role=["']?presentation/iu;
const EMAIL_PATH = /(?:^|[^a-z])(?:e-?mails?|mails?|mailers?|newsletters?)(?![a-z])/iu;
const MAY_WRITE_DOCTYPE = /doctype|include|require|render|partial|template|^\{\{>/iu;
const PLACEHOLDER = /\$\{|%[\w.]+%|__[A-Z_]+__|\[\[/u;
const PLACEHOLDER_COMMENT = /^<!--\s*(?:#include\b|[\w$:.-]*(?:head|title|meta)[\w$:.-]*\s*-->)/iu;

const anyOf = (...excuses: readonly Excuse[]): Excuse => finding => excuses.some(excuse => excuse(finding));

/** A template tag or a spread among the attributes may write any of them, or choose between them. */
const hasOpenAttributes: Excuse = ({ element }) => element.open.attributes.some(({ name }) => name.includes(MASK) || /^[vx]-bind$/u.test(name));

const binds = (...wanted: readonly string[]): Excuse => anyOf(hasOpenAttributes, ({ element }) => element.open.attributes
  .some(({ name }) => BINDING.exec(name)?.some(bound => wanted.includes(bound))));

/** The attribute that a finding points at, or else the whole start tag. */
function targetOf({ element: { open }, offset }: Finding): Span {
  return open.attributes.find(({ start, end }) => start <= offset && offset < end) ?? open;
}

const pointsAt = (pattern: RegExp): Excuse => finding => pattern.test(textAt(finding.page, targetOf(finding)));

const hasComputedValue = anyOf(pointsAt(PLACEHOLDER), finding => isTemplated(finding.page, targetOf(finding)));

/** The standard leaves these lists of keywords open, or browsers have gone past it. */
const isOpenEnded: Excuse = finding => finding.element.name !== "link" && pointsAt(/^(?:rel|http-equiv|sandbox)\b/iu)(finding);

const hasEmailMarkup = perPage(({ text }) => EMAIL_MARKUP.test(text));

/** Mail clients still need presentational markup. The file's name and its two nearest folders are a hint. */
const isEmail: Excuse = ({ page, path }) => hasEmailMarkup(page) || EMAIL_PATH.test(path.split(/[/\\]/u).slice(-3).join("/"));

function isForeign(element: Element): boolean {
  return isWithin(element, ["svg", "math"]);
}

/** Its attributes and its content are its own affair. */
function isComponent({ name }: Element): boolean {
  return /[-:]|^(?:template|slot|component)$/u.test(name);
}

const isFrameworkTemplate = perPage(page => !page.tokens.some(({ kind }) => kind === "doctype") && (isTemplated(page)
  || page.elements.some(({ name, open }) => /^(?:app|ng|router)-/u.test(name) || open.attributes.some(key => /^(?:[[(*@:#]|v-)/u.test(key.name)))));

/** The first half of a layout, which another file closes. */
const isOpeningPartial = perPage((page) => {
  const frame = page.elements.filter(({ name }) => name === "html" || name === "body");
  return isTemplated(page) && frame.length > 0 && frame.every(({ close }) => !close);
});

const needsNoEndTag: Excuse = ({ page, element, message }) => {
  if (message.messageId === "unexpected") {
    return VOID_ELEMENTS.has(element.name) || isForeign(element) || (isComponent(element) && isFrameworkTemplate(page));
  }
  if (message.messageId !== "missing") return false;
  if (element.open.isSelfClosing) return isForeign(element);
  // One loop may open what a later one closes.
  if (element.branches.length > 0 && page.strayEndTags.some(({ name }) => name === element.name)) return true;
  return !element.isUnclosed || (element.end === page.text.length && isOpeningPartial(page));
};

const hasGeneratedChildren: Excuse = ({ page, element }) => element.children
  .some(child => child.kind === "template" || (child.kind === "comment" && PLACEHOLDER_COMMENT.test(textAt(page, child))));

/** A script or a framework can find it, and fill it. */
const isFilledLater: Excuse = ({ element }) => element.open.attributes.some(({ name }) => !/^(?:class|style|role|aria-.*)$/u.test(name))
  || element.children.some(child => child.kind === "element" && (isComponent(child) || child.open.attributes.length > 0));

const idStandsAlone = standsAloneBy(({ open }) => attributeText(open, "id"));
const roleStandsAlone = standsAloneBy(roleOf);
const isOneOfAlternatives: Excuse = ({ element, page }) => roleStandsAlone(element, page);
const isAsyncModule: Excuse = ({ element, message }) => attributeText(element.open, "type") === "module" && message.message.includes("async");
const isInForeignContent: Excuse = ({ element }) => isForeign(element);

const CONTROLS = ["button", "input", "select", "textarea"];
const UNSEEN = /display:\s*none|visibility:\s*hidden/u;

function isOutOfReach(element: Element | undefined): boolean {
  if (!element) return false;
  const { open, parent } = element;
  const isHidden = ["hidden", "inert"].some(name => attributeOf(open, name));
  return isHidden || UNSEEN.test(attributeText(open, "style")) || isOutOfReach(parent);
}

const takesNoFocus: Excuse = ({ element }) => {
  const { name, open } = element;
  const isDisabled = CONTROLS.includes(name) && attributeOf(open, "disabled") !== undefined;
  const isHiddenInput = name === "input" && attributeText(open, "type").toLowerCase() === "hidden";
  return isDisabled || isHiddenInput || Number(attributeText(open, "tabindex")) < 0 || isOutOfReach(element);
};

/** The rule knows neither the roles of ARIA 1.3, nor those for publishing and graphics, nor lists of fallbacks. */
const hasUnlistedRole = anyOf(
  pointsAt(/\brole=["']?(?:doc-|graphics-|(?:image|section(?:footer|header))(?![\w-]))/iu),
  pointsAt(/\brole=["'][\w-]+ \w/iu),
);

/** The rule takes the `x` of a character reference in lower case only. */
function isHexReference({ ruleId, message }: Linter.LintMessage): boolean {
  return ruleId === "@html-eslint/no-invalid-entity" && /'&#X0*(?:10[\dA-Fa-f]{4}|[\dA-Fa-f]{1,5});'/u.test(message);
}

const EXCUSES: ReadonlyMap<string, Excuse> = new Map(Object.entries<Excuse>({
  "no-aria-hidden-on-focusable": anyOf(binds("tabindex", "disabled"), takesNoFocus),
  "no-duplicate-attrs": hasOpenAttributes,
  "no-duplicate-class": hasComputedValue,
  "no-duplicate-id": anyOf(hasComputedValue, hasOpenAttributes, ({ element, page }) => idStandsAlone(element, page)),
  "no-duplicate-in-head": anyOf(isOneOfAlternatives, isInForeignContent),
  "no-empty-headings": anyOf(isFilledLater, ({ element }) => !element.close),
  "no-ineffective-attrs": anyOf(hasComputedValue, isAsyncModule, binds("href", "src", "type", "method", "action")),
  "no-invalid-attr-value": anyOf(hasComputedValue, isOpenEnded, isInForeignContent, isEmail),
  "no-invalid-role": anyOf(hasComputedValue, hasUnlistedRole),
  "no-multiple-h1": isOneOfAlternatives,
  "no-nested-interactive": ({ element }) => isWithin(element.parent, ["audio", "video", "select", "template"]),
  "no-obsolete-attrs": anyOf(isEmail, isInForeignContent),
  "no-obsolete-tags": anyOf(isEmail, isInForeignContent),
  "prefer-https": ({ element, page }) => /\/\/(?:localhost|127\.0\.0\.1)\b/u.test(textAt(page, element.open)),
  "require-closing-tags": needsNoEndTag,
  "require-details-summary": anyOf(hasGeneratedChildren, ({ element }) => isComponent(element)),
  "require-doctype": ({ page, offset }) => page.tokens
    .some(token => token.kind === "template" && token.start < offset && MAY_WRITE_DOCTYPE.test(token.text)),
  "require-frame-title": anyOf(binds("title"), ({ element: { open } }) => attributeOf(open, "hidden") !== undefined
    || /display:\s*none/u.test(attributeText(open, "style"))),
  // The rule overlooks an attribute in capitals.
  "require-img-alt": anyOf(binds("alt"), ({ element }) => attributeOf(element.open, "alt") !== undefined),
  "require-lang": binds("lang"),
  "require-li-container": ({ element: { parent } }) => !parent || isComponent(parent),
  "require-title": anyOf(hasGeneratedChildren, ({ element }) => element.name === "title" && element.open.attributes.length > 0),
}).map(([name, excuse]) => [`@html-eslint/${name}`, excuse]));

/** Drops the findings that come of rules taking every file for finished, standard HTML. */
export function withoutFalseFindings(page: Page, path: string, messages: readonly Linter.LintMessage[]): Linter.LintMessage[] {
  return messages.filter((message) => {
    if (isHexReference(message)) return false;
    const offset = offsetAt(page.lineStarts, message);
    const element = page.elements[indexAt(page.elements, offset, ({ open }) => open.start)];
    return !element || !EXCUSES.get(message.ruleId ?? "")?.({ page, path, message, offset, element });
  });
}
