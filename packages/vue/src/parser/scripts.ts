import { blanked } from "@linted/core/internal";
import { type Block, outlineOf } from "./blocks.js";

/** JavaScript is always read with JSX. */
export type Language = "jsx" | "ts" | "tsx";

const LANGUAGES = new Map<string, Language>([
  ["", "jsx"],
  ["babel", "jsx"],
  ["javascript", "jsx"],
  ["js", "jsx"],
  ["jsx", "jsx"],
  ["ts", "ts"],
  ["tsx", "tsx"],
  ["typescript", "ts"],
]);

const WORD = /[\p{ID_Continue}$]+/gu;
const LINE_BREAK = /\n/u;
const CONTINUES_STATEMENT = /^\s*[([`]/u;

function languageOfBlock({ attributes: { lang = "" } }: Block): Language | undefined {
  return LANGUAGES.get(lang);
}

/** The scripts that are in the file, and in a language that can be read. */
export function scriptsIn(text: string): Block[] {
  const scripts = outlineOf(text).blocks.filter(({ name }) => name === "script");
  return scripts.filter((script) => script.attributes.src === undefined && languageOfBlock(script));
}

export function languageOf(text: string): Language {
  const languages = scriptsIn(text).map(languageOfBlock);
  return (["tsx", "ts"] as const).find((language) => languages.includes(language)) ?? "jsx";
}

export function isTypeScript(text: string): boolean {
  return languageOf(text) !== "jsx";
}

export function isInScript(text: string, offset: number): boolean {
  return scriptsIn(text).some(({ content: [start, end] }) => start <= offset && offset < end);
}

/** The component up to the end of its last script, with all else blanked, so that no position moves. */
export function scriptCodeOf(text: string): string {
  let code = "";
  for (const { content } of scriptsIn(text)) {
    const gap = blanked(text.slice(code.length, content[0]));
    const script = text.slice(...content);
    const runsOn = code !== "" && (CONTINUES_STATEMENT.test(script) || !LINE_BREAK.test(gap));
    code += (runsOn ? `;${gap.slice(1)}` : gap) + script;
  }
  return code;
}

/** All of the component but the code of its scripts. */
export function markupOf(text: string): string {
  const scripts = scriptsIn(text);
  const starts = [0, ...scripts.map(({ content }) => content[1])];
  return starts.map((start, index) => text.slice(start, scripts[index]?.content[0])).join("");
}

export function wordsIn(text: string): Set<string> {
  return new Set(text.match(WORD));
}
