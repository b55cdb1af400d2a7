import type { SourceFile } from "@linted/core";
import type { Span, Translation } from "@linted/ts";
import { parseTokens } from "@linted/ts/internal";
import type { AST } from "eslint";
import { isTypeScript, languageOf, scriptCodeOf, scriptsIn } from "./scripts.js";

/**
 * Only Vue's own tools can work out a component's props and what it exposes. To the compiler they are then members that
 * do not resolve, which unlike `any` draw no finding. The one member keeps the types of two components apart.
 */
const COMPONENT = "export default {} as import('vue').DefineComponent<{}, { $component?: never }>;";
const JSX_MARK = "\n// With JSX";

interface TypeParameter {
  readonly name: { readonly name: string };
  readonly constraint?: { readonly type: string; readonly range: AST.Range };
}

export function genericOf(text: string): string | undefined {
  return scriptsIn(text).find(({ attributes }) => attributes.generic)?.attributes.generic;
}

function typeParametersIn(code: string): readonly TypeParameter[] {
  try {
    const { body } = parseTokens({ path: "generic.ts", text: code });
    const [declaration] = body as readonly { typeParameters?: { params: TypeParameter[] } }[];
    return declaration?.typeParameters?.params ?? [];
  } catch {
    // vue/no-parsing-error reports it.
    return [];
  }
}

/** Each type parameter of a generic component stands for its constraint. */
function aliasesFor(generic: string): string[] {
  const code = `function component<${generic}>() {}`;
  return typeParametersIn(code).map(({ name, constraint }) => {
    const type = constraint && constraint.type !== "TSAnyKeyword" ? code.slice(...constraint.range) : "unknown";
    return `type ${name.name} = ${type};`;
  });
}

/** The scripts in their places, and then what Vue's compiler adds. A default export of their own comes first. */
export function codeOf(text: string): string {
  const generic = genericOf(text);
  const added = [COMPONENT, ...(generic === undefined ? [] : aliasesFor(generic))];
  return [scriptCodeOf(text), ...added].join("\n") + (languageOf(text) === "ts" ? "" : JSX_MARK);
}

export function hasJsx(code: string): boolean {
  return code.endsWith(JSX_MARK);
}

/** A component in JavaScript has no types, and is a component to its importers all the same. */
export function translate({ text }: SourceFile): Translation {
  if (!isTypeScript(text)) return { code: COMPONENT, spans: [] };
  const spans = scriptsIn(text).map(({ content: [start, end] }): Span => [start, end - start, start]);
  return { code: codeOf(text), spans };
}
