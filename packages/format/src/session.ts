import { type Difference, OptionError, type PrinterSession, type SourceFile } from "@linted/core";
import { memoize } from "@linted/core/internal";
import { differencesOf } from "./differences.js";
import { withoutHarmToDirectives } from "./directives.js";
import { applyEdits, editsBetween, lineBreakOf, withLineFeeds } from "./edits.js";
import { withNumbersOf } from "./numbers.js";
import { type Options, type Print, printerAt } from "./oxfmt.js";
import { type Settings, settingsFinder } from "./settings/index.js";
import { isLeftOutByPragma } from "./settings/pragmas.js";

const LINE_BREAKS: Readonly<Record<string, string>> = { lf: "\n", crlf: "\r\n", cr: "\r" };

function unreadable(text: string, error: string, byte = 0): Difference {
  const [cause = ""] = error.split("\n", 1);
  const line = Buffer.from(withLineFeeds(text)).toString("utf8", 0, byte).split("\n").length;
  const start = text.split(/(?<=\n)/u, line - 1).join("").length;
  const cure = "Mend it, or list it in .prettierignore.";
  return { range: [start, start], message: `The printer cannot read this file: ${cause.replace(/\.$/u, "")}. ${cure}` };
}

function lineBreakNotices({ text }: SourceFile, { endOfLine }: Settings): string[] {
  const wanted = LINE_BREAKS[endOfLine ?? ""];
  if (wanted === undefined || wanted === lineBreakOf(text) || !/[\n\r]/u.test(text)) return [];
  return [
    `The setting endOfLine: "${String(endOfLine)}" is not honoured: a fix keeps the line endings that a file has.`,
  ];
}

async function differencesIn({ text }: SourceFile, { name, options }: Settings, print: Print): Promise<Difference[]> {
  const plain = withLineFeeds(text);
  const printed = await print(name, plain, options);
  if ("error" in printed) {
    return printed.error.startsWith("Unsupported file type") ? [] : [unreadable(text, printed.error, printed.byte)];
  }
  const code = withNumbersOf(plain, printed.code, name);
  if (code === plain) return [];

  const edits = editsBetween(text, code);
  const kept = withoutHarmToDirectives(text, code, edits);
  if (kept.length < edits.length) {
    // A part of the edits is sound if the printer takes the result for the same code.
    const again = await print(name, withLineFeeds(applyEdits(text, kept)), options);
    if (!("code" in again) || again.code !== printed.code) return [];
  }
  return differencesOf(text, kept);
}

export function openSession(oxfmt: string): PrinterSession {
  const findSettings = settingsFinder();

  /** A wrong option would else pass for a fault of each file. */
  const faultIn = memoize(async (options: string) => {
    const printed = await printerAt(oxfmt)("empty.json", "{}", JSON.parse(options) as Options);
    return "error" in printed ? printed.error.replace("Failed to parse configuration: ", "") : undefined;
  });

  const settingsOf = memoize(async (file: string) => {
    const settings = await findSettings(file);
    const fault = settings && (await faultIn(JSON.stringify(settings.options)));
    if (fault === undefined) return settings;
    throw new OptionError(`the printer cannot use the settings in ${settings?.origin ?? ""}: ${fault}. Mend them.`);
  });

  return {
    settingsOf,
    async check(file) {
      const settings = await settingsOf(file.path);
      if (!settings || isLeftOutByPragma(file.text, settings)) return { differences: [], notices: [] };
      const differences = await differencesIn(file, settings, printerAt(oxfmt));
      return { differences, notices: [...settings.notices, ...lineBreakNotices(file, settings)] };
    },
  };
}
