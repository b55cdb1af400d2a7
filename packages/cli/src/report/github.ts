import { isWithin } from "@linted/core/command";
import { relativeTo } from "@linted/core/internal";
import type { Linter } from "eslint";
import { type Format, placeOf } from "./report.js";

function escaped(text: string, special: RegExp): string {
  return text.replaceAll(special, (character) => encodeURIComponent(character));
}

function annotation(file: string, message: Linter.LintMessage): string {
  const place = placeOf(message);
  // GitHub takes columns only within one line.
  const columns = place?.line === place?.endLine && { col: place?.column, endColumn: place?.endColumn };
  const properties = Object.entries({
    file,
    line: place?.line,
    endLine: place?.endLine,
    ...columns,
    title: message.ruleId ?? "linted",
  }).flatMap(([key, value]) => (value === undefined ? [] : `${key}=${escaped(String(value), /[%:,\p{Cc}]/gu)}`));
  const command = message.severity === 2 ? "error" : "warning";
  return `::${command} ${properties.join(",")}::${escaped(message.message, /[%\r\n]/gu)}`;
}

/** The folder from which a code host reads paths: the checkout, even when a job runs in one package. */
export function checkoutOf(cwd: string): string {
  const { GITHUB_WORKSPACE = "" } = process.env;
  return GITHUB_WORKSPACE !== "" && isWithin(GITHUB_WORKSPACE, cwd) ? GITHUB_WORKSPACE : cwd;
}

/** Workflow commands, which GitHub Actions shows on the lines of a pull request. */
export const github: Format = ({ results, call }) =>
  results
    .flatMap(({ filePath, messages }) =>
      messages.map((message) => annotation(relativeTo(checkoutOf(call.cwd), filePath), message)),
    )
    .join("\n");
