import { attributeOf, attributeText } from "../elements.js";
import type { Element } from "../tree.js";

export interface Kind {
  /** The scope that lints it. */
  readonly scope: "css" | "js" | "ts";
  readonly filename: string;
}

export const CLASSIC_SCRIPT: Kind = { scope: "js", filename: "classic.js" };

const JAVASCRIPT_TYPE = /^(?:(?:text|application)\/(?:x-)?(?:java|ecma)script)?$/u;
const TYPESCRIPT_TYPE = /^(?:text|application)\/(?:x-)?typescript$/u;

function scriptKind(type: string, lang: string): Kind | undefined {
  const isCode = type === "module" || JAVASCRIPT_TYPE.test(type);
  if (TYPESCRIPT_TYPE.test(type) || (isCode && ["ts", "typescript"].includes(lang))) {
    return { scope: "ts", filename: "module.ts" };
  }
  if (!isCode) return undefined;
  if (lang === "tsx") return { scope: "ts", filename: "module.tsx" };
  if (!["", "js", "javascript"].includes(lang)) return undefined;
  return type === "module" ? { scope: "js", filename: "module.js" } : CLASSIC_SCRIPT;
}

/** What an element's attributes say that it holds, unless that is data or a language that no scope reads. */
export function kindOf({ name, open }: Element): Kind | undefined {
  if (name !== "script" && name !== "style") return undefined;
  if (attributeOf(open, "th:inline")) return undefined;
  const [type = "", lang = "", language = ""] = ["type", "lang", "language"].map((key) =>
    attributeText(open, key).trim().toLowerCase(),
  );
  if (name === "script") return language.startsWith("vb") ? undefined : scriptKind(type, lang);
  const isCss =
    ["", "text/css", "text/tailwindcss", "text/postcss"].includes(type) &&
    ["", "css", "pcss", "postcss"].includes(lang);
  return isCss ? { scope: "css", filename: "style.css" } : undefined;
}
