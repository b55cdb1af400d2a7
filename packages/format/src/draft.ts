import type { Printing, SourceFile } from "@linted/core";
import { withLineFeeds } from "./edits.js";
import { withNumbersOf } from "./numbers.js";
import { type Options, printerAt } from "./oxfmt.js";
import { type Settings, settingsFinder } from "./settings/index.js";
import { isLeftOutByPragma } from "./settings/pragmas.js";
import { usableSettings } from "./settings/usable.js";

export interface Request {
  readonly file: SourceFile;
  /** The path of oxfmt's entry. */
  readonly oxfmt: string;
  readonly printing: Printing;
  /** Without them they are read anew, since an editor's process outlives changes to them. */
  readonly settings?: Settings;
}

/** What the printer makes of a file, before that is judged. It is empty for a file that the settings leave out. */
export interface Draft {
  readonly settings?: Settings;
  /** With line feeds. */
  readonly text?: string;
  /** Why there is no text. */
  readonly obstacle?: string;
  /** The same, where no file of the type can be printed. */
  readonly notice?: string;
}

function withDefaults(options: Options, { options: groups = {} }: Printing): Options {
  const merged = Object.entries(groups).map(
    ([key, group]) => [key, { ...group, ...(options[key] as object) }] as const,
  );
  return { ...options, ...Object.fromEntries(merged) };
}

function causeOf(error: string): string {
  return error.replace(/^Error: |\.?(?:\n[^]*)?$/gu, "");
}

export async function draftOf({ file, oxfmt, printing, settings: given }: Request): Promise<Draft> {
  const settings = given ?? (await usableSettings(settingsFinder(), oxfmt)(file.path));
  if (!settings || isLeftOutByPragma(file.text, settings)) return {};
  if (printing.obstacle !== undefined) return { settings, obstacle: printing.obstacle };

  const { name } = settings;
  const [print, options] = [printerAt(oxfmt), withDefaults(settings.options, printing)];
  const plain = withLineFeeds(file.text);
  const printed = await print(name, plain, options);
  if ("code" in printed) return { settings, text: withNumbersOf(plain, printed.code, name) };
  if (printed.error.startsWith("Unsupported file type")) return { settings, obstacle: "it knows no such file type" };

  const obstacle = `it cannot read the file: ${causeOf(printed.error)}`;
  const ofPlainest = name.endsWith(".svelte") ? await print(name, "<p>{a}</p>", options) : undefined;
  if (!ofPlainest || "code" in ofPlainest) return { settings, obstacle };
  const cure = "Install Svelte 5 where oxfmt can find it.";
  return { settings, obstacle, notice: `The printer leaves all components: ${causeOf(ofPlainest.error)}. ${cure}` };
}
