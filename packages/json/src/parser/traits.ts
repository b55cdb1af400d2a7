import { visit } from "jsonc-parser";

/** The rules' parser ends a comment at these separators too. */
const DOUBTFUL_COMMENT = /eslint|[\u2028\u2029]/u;

/** What one quick pass tells of a document. */
export interface Traits {
  /** Whether it is anything but JSONC with distinct keys and no directives. */
  isDoubtful: boolean;
  hasComments: boolean;
  hasTrailingCommas: boolean;
  /** The value of each `$schema`. */
  readonly schemas: unknown[];
}

export function traitsOf(text: string): Traits {
  const traits: Traits = { isDoubtful: false, hasComments: false, hasTrailingCommas: false, schemas: [] };
  const objects: Set<string>[] = [];
  let last: "comma" | "other" | "schema" = "other";

  function close(): void {
    traits.hasTrailingCommas ||= last === "comma";
    last = "other";
  }

  visit(
    text,
    {
      onObjectBegin() {
        objects.push(new Set());
        last = "other";
      },
      onObjectProperty(key) {
        const keys = objects.at(-1);
        traits.isDoubtful ||= keys?.has(key) ?? false;
        keys?.add(key);
        last = key === "$schema" ? "schema" : "other";
      },
      onObjectEnd() {
        objects.pop();
        close();
      },
      onArrayBegin() {
        last = "other";
      },
      onArrayEnd: close,
      onLiteralValue(value) {
        if (last === "schema") traits.schemas.push(value);
        last = "other";
      },
      onSeparator(character) {
        if (character === ",") last = "comma";
      },
      onComment(offset, length) {
        traits.hasComments = true;
        traits.isDoubtful ||= DOUBTFUL_COMMENT.test(text.slice(offset, offset + length));
      },
      onError() {
        traits.isDoubtful = true;
      },
    },
    { allowTrailingComma: true },
  );
  return traits;
}
