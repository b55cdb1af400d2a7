import type { SourceFile } from "@linted/core";

const DEEPEST_NESTING = 256;

const TAG = /<(?<slash>\/?)(?<name>[a-z][\w.:-]*)(?:\s(?:[^<>{]|\{[^{}]*\})*)?\/?>/giu;
/** These have no end tag, or need none. */
const NEVER_NESTED = /^(?:area|base|[bh]r|col|d[dt]|embed|img|input|li|link|meta|option|p|source|t[dhr]|track|wbr)$/u;

/** Astro's compiler runs out of memory on deep markup and takes the run with it, so this goes by the text. */
export function markupRefusal({ text }: SourceFile): string | undefined {
  const open: string[] = [];
  const counts = (name: string, index: number): boolean =>
    // A type argument follows a name, and is never closed.
    !NEVER_NESTED.test(name) && (!/\w/u.test(text.charAt(index - 1)) || text.includes(`</${name}`));

  for (const { 0: tag, index, groups: { slash, name = "" } = {} } of text.matchAll(TAG)) {
    if (slash && open.includes(name)) open.length = open.lastIndexOf(name);
    else if (!slash && !tag.endsWith("/>") && counts(name, index)) open.push(name);
    if (open.length > DEEPEST_NESTING) {
      const limit = `the limit is ${DEEPEST_NESTING} levels of elements`;
      return `This component is nested too deeply to lint: ${limit}. Split it, or add it to "ignores".`;
    }
  }
  return undefined;
}
