// ESLint obeys a comment only under the rule's present name. These read the comments that use another.
import type { SourceFile } from "../safeguards/types.js";

const DIRECTIVE = /(?:\/\/|\/\*)\s*eslint-(?<kind>disable(?:-next-line|-line)?|enable)\b(?<rest>.*)/u;
const CONFIGURATION = /\/\*\s*eslint\s(?<rest>[^]*?)\*\//gu;

export function holdsDisableComment(text: string): boolean {
  return DIRECTIVE.test(text);
}

export function isDisabledAt(line: number, ruleId: string, { text }: SourceFile): boolean {
  if (!text.includes(ruleId)) return false;
  const kinds = text.split("\n", line).map((each) => {
    const { kind, rest = "" } = DIRECTIVE.exec(each)?.groups ?? {};
    return rest.split(/[\s*,]+/u).includes(ruleId) ? kind : undefined;
  });
  const region = kinds.findLast((kind) => kind === "disable" || kind === "enable");
  return region === "disable" || kinds.at(-1) === "disable-line" || kinds.at(-2) === "disable-next-line";
}

export function isConfiguredIn({ text }: SourceFile, ruleId: string): boolean {
  return [...text.matchAll(CONFIGURATION)].some(({ groups }) => groups?.rest?.split(/[\s"',:]+/u).includes(ruleId));
}
