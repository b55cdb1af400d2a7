export function print(text: string): void {
  if (text !== "") process.stdout.write(`${text}\n`);
}

/** Spells out the characters that would steer a terminal, break a line or reorder one. */
export function printable(text: string): string {
  return text.replaceAll(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, (character) => {
    return character === "\n" ? String.raw`\n` : String.raw`\u` + character.charCodeAt(0).toString(16).padStart(4, "0");
  });
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Indented lines with their cells in columns. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, index) => Math.max(...rows.map((row) => row[index]?.length ?? 0)));
  return rows.map((row) => `  ${row.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join("  ")}`.trimEnd());
}

/** A titled table, or nothing if it has no rows. */
export function section(title: string, rows: readonly (readonly string[])[]): string[] {
  return rows.length > 0 ? ["", title, ...columns(rows.map((row) => row.map(printable)))] : [];
}
