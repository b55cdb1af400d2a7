import type { Context } from "../context.js";
import { extensionsIn, NEWEST_EDITION } from "../editions.js";
import { memoize } from "../memoize.js";
import { turnTo } from "../project/answers.js";
import { chainOf, safeguardsAlong, type Scope } from "../scope.js";
import type { Allowances } from "./content.js";
import { isReading } from "./reading.js";
import { commentWordsOf } from "./trials.js";
import type { Printing, Safeguards, SourceFile } from "./types.js";

/** All that printing must leave of a text. */
export interface Content {
  /** Plain data, with parts and code in it. */
  readonly tree: unknown;
  /** The words of each comment. */
  readonly comments: readonly string[];
}

/** Gives nothing for text that does not parse, or that no scope reads. */
export type ReadContent = (file: SourceFile, allowances: Allowances) => Content | undefined;

/** What the scopes know of the files of one of them, for the printer to judge its own work by. */
export interface PrintGuard {
  readonly printingOf: (file: SourceFile) => Printing;
  readonly read: ReadContent;
  /** For code inside such a file. */
  readonly readerOf: (extension: string) => ReadContent;
}

function contentReader({ data, meaning }: Safeguards): ReadContent {
  return (file, allowances) => {
    try {
      const own = data ? data(file, allowances) : meaning?.(file);
      const reading = isReading(own) || !data ? own : meaning?.(file);
      return {
        tree: isReading(own) ? own.meaning : own,
        comments: isReading(reading) ? commentWordsOf(file.text, reading.comments) : [],
      };
    } catch {
      return undefined;
    }
  };
}

/** Code reaches any of the factory's scopes, on or not: reading it is no linting. */
export function printGuards(scopes: readonly Scope[], context: Context): (scope: Scope) => PrintGuard {
  const safeguardsOf = memoize((scope: Scope) => safeguardsAlong(scope, context));

  function readerOf(extension: string): ReadContent {
    const scope = scopes.flatMap(chainOf).find((each) => extensionsIn(NEWEST_EDITION, each).includes(extension));
    return scope ? contentReader(safeguardsOf(scope)) : () => undefined;
  }

  return (scope) => ({
    printingOf(file) {
      turnTo(file.path);
      return safeguardsOf(scope).printing?.(file) ?? {};
    },
    read(file, allowances) {
      turnTo(file.path);
      return contentReader(safeguardsOf(scope))(file, allowances);
    },
    readerOf,
  });
}
