import path from "node:path";
import { realPathOf, statOf } from "./disk.js";
import type { Folder } from "./walk.js";

/** Both paths are absolute, and a folder's ends in a separator. */
export interface Link {
  readonly path: string;
  /** Left out where there is nothing to read. */
  readonly target?: string;
}

/** A link to a folder comes twice: ESLint takes it for a file when it walks, and for a folder when it is named. */
export function linksIn(folder: Folder): Link[] {
  return folder.linkNames
    .map((name) => path.join(folder.path, name))
    .flatMap((link): Link[] => {
      const target = realPathOf(link);
      if (target === undefined) return [{ path: link }];
      const stats = statOf(target);
      if (stats?.isDirectory()) return [{ path: link }, { path: link + path.sep, target: path.join(target, path.sep) }];
      return [{ path: link, ...(stats?.isFile() && { target }) }];
    });
}
