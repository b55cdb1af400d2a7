import type { Project } from "@linted/core";
import { blanked } from "@linted/core/internal";
import { type Template, templateOf } from "../upstream/template.js";
import { onlyDirectives } from "./directives.js";

type Element = Extract<Parameters<Template["walk"]>[0], { type: "element" }>;

const JAVASCRIPT_TYPE = /^(?:module|(?:text|application)\/(?:java|ecma)script)?$/iu;
/** How the snippets of analytics services start, also once a printer has unpacked them. */
const MINIFIED_LOADER = /^[\s!(;]*function\s*\(\s*\w(?:\s*,\s*\w)+\s*\)[^]*\.createElement\(/u;

/** The code of a `<script>` element. */
export interface Script {
  readonly start: number;
  readonly end: number;
  /** The component's text with all else blanked, so that positions hold for both. Earlier directives stay. */
  readonly text: string;
  /** Whether it has attributes, with which Astro sends it to the browser as it is written. */
  readonly isInline: boolean;
  /** Whether the page's other scripts and its handlers see what it declares. */
  readonly isGlobal: boolean;
  /** The expression of its `define:vars`. */
  readonly definedVariables: string;
}

/** By path, those of the component that ESLint is linting. */
export const scriptsUnderway: Map<string, readonly Script[]> = new Map();

export function elementsIn(text: string, name: string, project: Project): Element[] {
  const elements: Element[] = [];
  try {
    const { template } = templateOf(text, project);
    template.walk(template.result.ast, (node) => {
      if (node.type === "element" && node.name === name) elements.push(node);
    });
  } catch {
    // The component's own parse reports it.
  }
  return elements;
}

/** The scripts that hold the team's code, and not a pasted snippet, or data such as JSON. */
export function scriptsIn(text: string, project: Project): Script[] {
  if (!text.includes("<script")) return [];
  const scripts: Script[] = [];
  let directives = "";
  for (const {
    attributes,
    children: [content],
  } of elementsIn(text, "script", project)) {
    const valueOf = (name: string): string | undefined => attributes.find((each) => each.name === name)?.value;
    const type = valueOf("type") ?? "";
    if (content?.type !== "text" || content.value.trim() === "" || !JAVASCRIPT_TYPE.test(type)) continue;
    if (MINIFIED_LOADER.test(content.value)) continue;

    const start = content.position?.start.offset ?? 0;
    const end = start + content.value.length;
    const code = text.slice(start, end);
    const isInline = attributes.length > 0;
    const definedVariables = valueOf("define:vars") ?? "";
    directives += onlyDirectives(text.slice(directives.length, start));
    scripts.push({
      start,
      end,
      text: directives + code + blanked(text.slice(end)),
      isInline,
      isGlobal: isInline && type !== "module" && definedVariables === "",
      definedVariables,
    });
    directives += blanked(code);
  }
  return scripts;
}
