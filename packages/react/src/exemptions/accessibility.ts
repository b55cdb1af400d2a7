import type { Exemption, SourceFile } from "@linted/core";
import { locatorIn } from "@linted/core/internal";
import { childrenOf, idiom, type Node, type Spot } from "@linted/js/internal";
import type { Linter } from "eslint";
import {
  always,
  attributeOf,
  attributesOf,
  calledName,
  childOf,
  contentOf,
  fromElement,
  isComponent,
} from "./nodes.js";

/** The rules that report what an element lacks. */
const LACKING = /^jsx-a11y-x\/(?:alt-text|interactive-supports-focus|[\w-]+-ha(?:s|ve)-[\w-]+)$/u;

const IMAGE_RENDERER = /["'](?:next\/og|@vercel\/og|satori)["']|\bnew ImageResponse\b/u;
const BACKDROP = /\sclassName=.*(?:backdrop|inset-0|overlay)/iu;
const CONTROL = /^(?:button|input|select|textarea)$/u;

function tagAt({ line, column, endLine = line, endColumn = column }: Linter.LintMessage, file: SourceFile): string {
  const locate = locatorIn(file);
  return file.text.slice(locate(line, column), locate(endLine, endColumn));
}

/** A spread of an object that is written in place hides nothing. */
function hasSpread(element: Node | undefined): boolean {
  return attributesOf(element).some(({ argument }) => argument !== undefined && argument.type !== "ObjectExpression");
}

function isGivenAsProp(spot: Spot): boolean {
  const [element, ...above] = fromElement(spot);
  const holder = above.find(
    ({ type }) => !/^(?:ArrayExpression|JSXExpressionContainer|ObjectExpression|Property)$/u.test(type),
  );
  return holder?.type === "JSXAttribute" && contentOf(element).length === 0;
}

function mayHoldControl(node: Node): boolean {
  const tag = childOf(childOf(node, "openingElement"), "name")?.name ?? "";
  return isComponent(node) || CONTROL.test(tag) || contentOf(node).some(mayHoldControl);
}

function statementsOf(handler: Node | undefined): Node[] {
  const body = childOf(handler, "body");
  if (!body) return [];
  return body.type === "BlockStatement" ? childrenOf(body, "body").map((each) => each.expression ?? each) : [body];
}

/** Whether a click does only what a keyboard has no need of. */
function isForPointerAlone(element: Node | undefined): boolean {
  const statements = statementsOf(childOf(attributeOf(element, "onClick"), "value")?.expression);
  const isSteering = (node: Node): boolean =>
    /^(?:focus|preventDefault|stopPropagation)$/u.test(calledName(node.expression ?? node) ?? "");
  return statements.length > 0 && statements.every(isSteering);
}

export const accessibilityExemptions: readonly Exemption[] = [
  {
    rules: /^jsx-a11y-x\//u,
    reason: "The markup is drawn into an image",
    applies: (_flagged, { text }) => IMAGE_RENDERER.test(text),
  },
  {
    rules: /^jsx-a11y-x\/(?:aria-proptypes|aria-role|autocomplete-valid)$/u,
    reason: "The value of a template is known only as it runs",
    applies: (flagged) => flagged.includes("${"),
  },
  {
    rules: /^jsx-a11y-x\/role-has-required-aria-props$/u,
    reason: "The items of a tree need not be selectable",
    applies: (flagged) => flagged.includes("treeitem"),
  },
  idiom({
    rules: /^jsx-a11y-x\/(?:anchor-has-content|iframe-has-title)$/u,
    reason: "No screen reader meets an element that is hidden",
    sign: /hidden/u,
    isAt: (spot) => ["aria-hidden", "hidden"].some((name) => attributeOf(fromElement(spot)[0], name)),
  }),
  idiom({
    rules: LACKING,
    reason: "A spread may bring what the element lacks",
    sign: /\{\s*\.\.\./u,
    isAt: (spot) => hasSpread(fromElement(spot)[0]),
  }),
  idiom({
    rules: /^jsx-a11y-x\/(?:anchor-has-content|heading-has-content|label-has-associated-control)$/u,
    reason: "An empty element in a prop is a pattern that the component fills",
    sign: always,
    isAt: isGivenAsProp,
  }),
  idiom({
    rules: /^jsx-a11y-x\/anchor-is-valid$/u,
    reason: "A link component gives the anchor inside it its `href`",
    sign: /Link\b/u,
    isAt(spot) {
      const [element, parent] = fromElement(spot);
      const name = childOf(childOf(parent, "openingElement"), "name")?.name ?? "";
      return name.endsWith("Link") && !attributeOf(element, "href");
    },
  }),
  idiom({
    rules: /^jsx-a11y-x\/label-has-associated-control$/u,
    reason: "A component inside the label may be its control",
    sign: always,
    isAt: (spot) => contentOf(fromElement(spot)[0]).some(mayHoldControl),
  }),
  {
    rules: /^jsx-a11y-x\/click-events-have-key-events$/u,
    reason: "A click on a dialog's backdrop is a shortcut for its close button",
    applies: (_flagged, file, finding) => BACKDROP.test(tagAt(finding, file)),
  },
  idiom({
    rules: /^jsx-a11y-x\/click-events-have-key-events$/u,
    reason: "The handler only stops the click or moves the focus, which a keyboard has no need of",
    sign: always,
    isAt: (spot) => isForPointerAlone(fromElement(spot)[0]),
  }),
];
