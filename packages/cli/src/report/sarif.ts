import path from "node:path";
import { pathToFileURL } from "node:url";
import { isWithin } from "@linted/core/command";
import { relativeTo } from "@linted/core/internal";
import type { Linter, Rule } from "eslint";
import { checkoutOf } from "./github.js";
import { type Format, placeOf } from "./report.js";
import { rulesMetaOf } from "./rules-meta.js";

/** Stands for messages that no rule is behind, such as parse errors. */
const NO_RULE = "linted";

function artifactOf(file: string, root: string): object {
  if (!isWithin(root, file)) return { uri: pathToFileURL(file).href };
  return { uri: relativeTo(root, file).split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
}

/** A lone brace would start a placeholder (section 3.11.5). */
function messageOf(text: string): object {
  return { text: text.replaceAll(/[{}]/gu, "$&$&") };
}

function descriptorOf(id: string, meta: Rule.RuleMetaData | undefined): object {
  const { description, url } = meta?.docs ?? {};
  return { id, shortDescription: description === undefined ? undefined : messageOf(description), helpUri: url };
}

function resultOf(message: Linter.LintMessage, artifactLocation: object, ruleIds: readonly string[]): object {
  const place = placeOf(message);
  const region = place && {
    startLine: place.line,
    startColumn: place.column,
    endLine: place.endLine,
    endColumn: place.endColumn,
  };
  return {
    ruleId: message.ruleId ?? NO_RULE,
    ruleIndex: ruleIds.indexOf(message.ruleId ?? NO_RULE),
    level: message.severity === 2 ? "error" : "warning",
    message: messageOf(message.message),
    locations: [{ physicalLocation: { artifactLocation, region } }],
  };
}

/** SARIF 2.1.0. What a comment or the baseline suppresses is left out, since code scanning would show it. */
export const sarif: Format = async (report) => {
  const root = checkoutOf(report.call.cwd);
  const metas = await rulesMetaOf(report);
  const ruleIds = [
    ...new Set(report.results.flatMap(({ messages }) => messages).map(({ ruleId }) => ruleId ?? NO_RULE)),
  ].sort();
  const run = {
    tool: {
      driver: { name: "linted", version: report.version, rules: ruleIds.map((id) => descriptorOf(id, metas.get(id))) },
    },
    originalUriBaseIds: { "%SRCROOT%": { uri: pathToFileURL(path.join(root, path.sep)).href } },
    columnKind: "utf16CodeUnits",
    results: report.results.flatMap(({ filePath, messages }) =>
      messages.map((message) => resultOf(message, artifactOf(filePath, root), ruleIds)),
    ),
  };
  return JSON.stringify(
    { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] },
    undefined,
    2,
  );
};
