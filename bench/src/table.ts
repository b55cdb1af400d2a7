/** A figure, and the most that it may be. */
export interface Budget {
  readonly figure: number;
  readonly limit?: number;
}

/** Writes a figure beside its limit. One that is over makes the run fail. */
export function judged({ figure, limit }: Budget, digits = 2): string {
  if (limit === undefined) return figure.toFixed(digits);
  if (figure > limit) process.exitCode = 1;
  return `${figure.toFixed(digits)} (${figure > limit ? "OVER" : "within"} ${limit})`;
}

export function printTable(title: string, rows: readonly (readonly string[])[]): void {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  console.log(`\n${title}`);
  for (const row of rows) {
    console.log(`  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ")}`.trimEnd());
  }
}
