import type { SourceFile } from "@linted/core";

const LONG_LINE = 500;
const FEWEST_PACKED_STATEMENTS = 10;
const HEADER_LENGTH = 1000;

const PACKED_STATEMENT = /[;,}](?:(?:class|const|function|let|return|var)\b|[\w$.]+[(=])/gu;
const BUNDLER_PRELUDE = /^(?:\/\*{6}\/ |var __(?:create|defProp|getOwnPropNames) = Object\.)/mu;
const SOURCE_MAP_LINK = "//# sourceMappingURL=";

/** A long line alone proves nothing: people paste in data, too. */
function isMinified(lines: readonly string[], length: number): boolean {
  const packed = lines.filter((line) => line.length >= LONG_LINE).join("\n");
  return packed.length > length / 2 && (packed.match(PACKED_STATEMENT)?.length ?? 0) >= FEWEST_PACKED_STATEMENTS;
}

/** Whether a minifier, a bundler or a compiler wrote the file. */
export function isBuilt({ text }: SourceFile): boolean {
  const lines = text.trimEnd().split("\n");
  return (
    isMinified(lines, text.length) ||
    BUNDLER_PRELUDE.test(text.slice(0, HEADER_LENGTH)) ||
    (lines.at(-1) ?? "").startsWith(SOURCE_MAP_LINK)
  );
}
