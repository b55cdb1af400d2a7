import { isUtf8 } from "node:buffer";
import { ask } from "../project/door.js";
import type { SourceFile } from "./types.js";

const REPLACEMENT = "\uFFFD";

/** How the wide encodings begin once they are misread as UTF-8: a mangled byte-order mark, or NULs between letters. */
const WIDE_ENCODINGS = [
  { name: "UTF-32", start: /^(?:\uFFFD{2}\0\0|\0\0\uFFFD{2}|(?:[^\0]\0{3}){2}|(?:\0{3}[^\0]){2})/u },
  { name: "UTF-16", start: /^(?:\uFFFD{2}[^]{0,40}\0|(?:[^\0]\0){2}|(?:\0[^\0]){2})/u },
];

/** U+FFFD is a fair character in UTF-8 too, so only the bytes can tell. */
function wasMisread({ path }: SourceFile): boolean {
  const bytes = ask("bytes", path);
  return bytes !== undefined && !isUtf8(bytes);
}

function encodingOf(file: SourceFile): string | undefined {
  const wide = WIDE_ENCODINGS.find(({ start }) => start.test(file.text));
  if (wide) return wide.name;
  const index = file.text.indexOf(REPLACEMENT);
  if (index === -1 || !wasMisread(file)) return undefined;
  return `a legacy encoding such as Latin-1 or Windows-1252 (see line ${file.text.slice(0, index).split("\n").length})`;
}

export function encodingRefusal(file: SourceFile): string | undefined {
  const encoding = encodingOf(file);
  return (
    encoding && `This file is in ${encoding}, and ESLint reads only UTF-8, so it was left as it is. Save it as UTF-8.`
  );
}
