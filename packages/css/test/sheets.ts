import { lint } from "@linted/testkit";

export const CONFIG = "linted({ edition: 2, format: false })";

/** Lints each sheet as a file of one project, and gives the findings of those that have any. */
export async function findingsIn(extension: string, sheets: string[], config = CONFIG) {
  const files = Object.fromEntries(sheets.map((sheet, index) => [`${index}.${extension}`, `${sheet}\n`]));
  const found = await lint({ config, files });
  const entries = sheets.map((sheet, index) => [sheet, found[`${index}.${extension}`] ?? ["not linted"]] as const);
  return Object.fromEntries(entries.filter(([, findings]) => findings.length > 0));
}
