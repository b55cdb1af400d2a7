import type { Project, SourceFile } from "@linted/core";
import {
  asSuggestion,
  byPlace,
  isUnusedDirective,
  lineStartsOf,
  offsetOf,
  positionAt,
  rulesNamedIn,
  withoutBom,
} from "@linted/core/internal";
import type { Processor } from "@linted/js/internal";
import type { Linter, Rule } from "eslint";
import { inheritedRules } from "../layers.js";
import { type Script, scriptsIn, scriptsUnderway } from "../parser/scripts.js";

type Message = Linter.LintMessage;

/** No program holds a script, so what these find there rests on no types. */
const TYPE_AWARE = new Set(inheritedRules(({ typeAware }) => typeAware === true));
/** These take the blanks around a script for a part of it. */
const ABOUT_THE_FILE = /^(?:@stylistic\/|astro\/|linted-format\/|prettier\/|max-lines$)/u;
const ABOUT_GLOBALS = /^no-(?:restricted-globals|undef)$/u;

const INLINE_RISK = "an inline script is not compiled, and shares its globals with the page";

/** In a script, the escape in `"<\/script>"` is not useless. */
function endsElement({ range: [start, end], text }: Rule.Fix, script: Script): boolean {
  return /<\/script/iu.test(script.text.slice(0, start) + text + script.text.slice(end));
}

function isDefinedVariable(message: Message, script: Script, file: SourceFile): boolean {
  if (!ABOUT_GLOBALS.test(message.ruleId ?? "")) return false;
  const [name] = /^[\w$]*/u.exec(file.text.slice(offsetOf(message, file))) ?? [""];
  return script.definedVariables.split(/[^\w$]+/u).includes(name);
}

function holdsInScript(message: Message, script: Script, file: SourceFile): boolean {
  const offset = offsetOf(message, file);
  if (offset < script.start || offset >= script.end) return false;
  const ruleIds = isUnusedDirective(message) ? rulesNamedIn(message) : [message.ruleId ?? ""];
  if (ruleIds.some((ruleId) => TYPE_AWARE.has(ruleId) || ABOUT_THE_FILE.test(ruleId))) return false;
  const fixes = [message, ...(message.suggestions ?? [])].flatMap(({ fix }) => fix ?? []);
  return !fixes.some((fix) => endsElement(fix, script)) && !isDefinedVariable(message, script, file);
}

/** The parser finds that something is left open only after the blanks. */
function withinScript(error: Message, script: Script, file: SourceFile): Message {
  const { line, column } = positionAt(lineStartsOf(file.text), script.end);
  return offsetOf(error, file) > script.end ? { ...error, line, column: column + 1 } : error;
}

function findingsOf(messages: readonly Message[], script: Script, file: SourceFile): Message[] {
  return messages.flatMap((message) => {
    if (message.fatal) return withinScript(message, script, file);
    if (!holdsInScript(message, script, file)) return [];
    return script.isInline && message.ruleId !== null ? asSuggestion(message, INLINE_RISK) : message;
  });
}

/** A directive also reaches the scripts after it, and is needless only if it is so for each of them. */
function isNeededByScript(directive: Message, ofScripts: readonly Message[][], file: SourceFile): boolean {
  const offset = offsetOf(directive, file);
  const isSame = ({ line, column, message }: Message): boolean =>
    line === directive.line && column === directive.column && message === directive.message;
  return (scriptsUnderway.get(file.path) ?? []).some(
    ({ text }, index) => text.startsWith("/*", offset) && ofScripts[index]?.some(isSame) === false,
  );
}

/** Hands ESLint the component, then each of its scripts. */
export function withScripts(project: Project): Processor {
  const texts = new Map<string, string>();
  return {
    preprocess(rawText, path) {
      const text = withoutBom(rawText);
      const scripts = scriptsIn(text, project);
      texts.set(path, text);
      scriptsUnderway.set(path, scripts);
      return [rawText, ...scripts.map((script) => script.text)];
    },

    postprocess([own = [], ...ofScripts], path) {
      const file = { path, text: texts.get(path) ?? "" };
      const scripts = scriptsUnderway.get(path) ?? [];
      const messages = [
        ...own.filter((message) => !isUnusedDirective(message) || !isNeededByScript(message, ofScripts, file)),
        ...scripts.flatMap((script, index) => findingsOf(ofScripts[index] ?? [], script, file)),
      ];
      texts.delete(path);
      scriptsUnderway.delete(path);
      return messages.sort(byPlace);
    },
  };
}
