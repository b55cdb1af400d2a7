import type { Project, SourceFile } from "@linted/core";
import { childrenOf, type Node, syntaxKeysOf } from "@linted/js/internal";
import type { AST } from "eslint";
import { isMarkupDirective } from "../parser/directives.js";
import { parseFile, parseScript } from "../parser/index.js";
import { type Script, scriptsIn } from "../parser/scripts.js";

const WHITE_SPACE = /[\t\n\r ]+/gu;
const KEEPS_WHITE_SPACE = /^<(?:pre|textarea)[\s>]|whitespace-(?:pre|break)|white-space\W+(?:pre|break)/u;

interface Surroundings {
  readonly text: string;
  /** The trees of the scripts, by where each starts. */
  readonly scripts: ReadonlyMap<number, AST.Program>;
  readonly isVerbatim: boolean;
}

/** JSX drops the white space around a line break, where Astro keeps a space. So no line break is left in the text. */
function renderChildren(parent: Node, { text, scripts, isVerbatim }: Surroundings): unknown[] {
  const rendered: unknown[] = [];
  let followsSpace = false;
  for (const child of childrenOf(parent, "children")) {
    const written = text.slice(...child.range);
    if (child.type === "AstroHTMLComment" && isMarkupDirective(written)) continue;
    if (child.type === "JSXText") {
      const shown = isVerbatim ? encodeURIComponent(written) : written.replaceAll(WHITE_SPACE, " ");
      rendered.push({ ...child, raw: followsSpace ? shown.replace(/^ /u, "") : shown });
      followsSpace = shown.endsWith(" ");
    } else {
      rendered.push((child.type === "AstroRawText" ? scripts.get(child.range[0]) : undefined) ?? child);
      followsSpace &&= child.expression?.type === "JSXEmptyExpression";
    }
  }
  return rendered;
}

function render(node: Node, outer: Surroundings): void {
  const [tag] = childrenOf(node, "openingElement");
  const isVerbatim = outer.isVerbatim || (tag !== undefined && KEEPS_WHITE_SPACE.test(outer.text.slice(...tag.range)));
  const surroundings = { ...outer, isVerbatim };
  for (const child of syntaxKeysOf(node).flatMap((key) => childrenOf(node, key))) render(child, surroundings);
  if (!("children" in node)) return;
  const type = node.type === "AstroFragment" ? "JSXFragment" : node.type;
  Object.assign(node, { type, children: renderChildren(node, surroundings) });
}

/** Gives nothing for a script that does not parse, which then counts by its text. */
function treeOf(script: Script, path: string, project: Project): AST.Program | undefined {
  try {
    const { ast } = parseScript(script, { filePath: path }, project);
    const comments = ast.comments.filter(({ range = [0, 0] }) => range[0] >= script.start);
    return { ...ast, comments, range: [script.start, script.end] };
  } catch {
    return undefined;
  }
}

/** A component's syntax tree, with its markup reduced to what renders, and the tree of each script in its element. */
export function renderingTree({ path, text }: SourceFile, project: Project): AST.Program {
  const { ast } = parseFile(text, { filePath: path }, project);
  const scripts = new Map<number, AST.Program>();
  for (const script of scriptsIn(text, project)) {
    const tree = treeOf(script, path, project);
    if (tree) scripts.set(script.start, tree);
  }
  render(ast as unknown as Node, { text, scripts, isVerbatim: false });

  const programs = [ast, ...scripts.values()];
  const byStart = (a: { range?: AST.Range }, b: { range?: AST.Range }): number =>
    (a.range?.[0] ?? 0) - (b.range?.[0] ?? 0);
  return {
    ...ast,
    tokens: programs.flatMap(({ tokens }) => tokens).sort(byStart),
    comments: programs.flatMap(({ comments }) => comments).sort(byStart),
  };
}
