import { existsSync } from "node:fs";
import path from "node:path";
import type { Ignore, Options } from "ignore";
import { lazyModule } from "../loading/lazy-module.js";
import { readText, seenFrom } from "./disk.js";
import { isWithin, pathFrom, topAbove } from "./folders.js";

const loadIgnore = lazyModule<(options: Options) => Ignore>(import.meta.url, "ignore");

/** What git ignores. Each list of patterns is read when a path below it first comes up. */
export interface Gitignore {
  /**
   * The pattern that ignores an absolute path, which ends in a separator if it is a folder's.
   * The folders on the way have no say: ESLint asks of each in turn, and a config may bring one back.
   */
  readonly patternFor: (target: string) => string | undefined;
  /** The text of each list that has been read. */
  readonly texts: readonly string[];
}

export const NO_GITIGNORE: Gitignore = { patternFor: () => undefined, texts: [] };

type Judge = (target: string) => ReturnType<Ignore["test"]>;

function judgeOf(folder: string, text: string): Judge {
  const create = (): Ignore => loadIgnore()({ ignorecase: false, allowRelativePaths: true });
  const byDepth = [create().add(text)];

  /** The library lets an ignored folder decide for all that is in it, so the folders above a path are let in. */
  function atDepth(depth: number): Ignore {
    return (byDepth[depth] ??= create()
      .add(atDepth(depth - 1))
      .add(`!/${"*/".repeat(depth)}`));
  }
  return (target) => {
    const relative = pathFrom(folder, target);
    return atDepth(relative.slice(0, -1).split("/").length - 1).test(relative);
  };
}

/** In a submodule or a linked worktree, `.git` is a file that names the folder. Worktrees share the list. */
function excludeFileOf(repository: string): string {
  const marker = path.join(repository, ".git");
  const own = path.resolve(
    repository,
    readText(marker)
      ?.replace(/^gitdir:/u, "")
      .trim() ?? marker,
  );
  return path.resolve(own, readText(path.join(own, "commondir"))?.trim() ?? ".", "info/exclude");
}

export function gitignoreAround(root: string): Gitignore {
  const top = topAbove(root);
  const texts: string[] = [];
  const byFolder = new Map<string, readonly Judge[]>();
  const patterns = new Map<string, string | undefined>();

  function judgeFrom(file: string, folder: string): Judge[] {
    const text = readText(file);
    if (text === undefined || !/^[^\s#]/mu.test(text)) return [];
    texts.push(text);
    return [judgeOf(folder, text)];
  }

  /** An outer list does not reach into a repository. */
  function judgesAbove(folder: string): readonly Judge[] {
    if (existsSync(path.join(folder, ".git"))) return judgeFrom(excludeFileOf(folder), folder);
    const parent = path.dirname(folder);
    return isWithin(folder, top) || parent === folder ? [] : judgesIn(parent);
  }

  /** Nearest first. */
  function judgesIn(folder: string): readonly Judge[] {
    const judges = byFolder.get(folder) ?? [
      ...judgeFrom(path.join(folder, ".gitignore"), folder),
      ...judgesAbove(folder),
    ];
    byFolder.set(folder, judges);
    return judges;
  }

  function judged(target: string): string | undefined {
    for (const judge of judgesIn(path.dirname(target))) {
      const { ignored, unignored, rule } = judge(target);
      if (ignored) return rule?.pattern ?? "";
      if (unignored) break;
    }
    return undefined;
  }

  function patternFor(target: string): string | undefined {
    if (!patterns.has(target)) patterns.set(target, judged(seenFrom(root, target)));
    return patterns.get(target);
  }

  judgesIn(root);
  return { patternFor, texts };
}
