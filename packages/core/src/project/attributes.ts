import path from "node:path";
import { loadMinimatch } from "../globs/matches.js";
import { memoize, memoizeWeakly } from "../memoize.js";
import { pathFrom } from "./folders.js";
import type { Origin } from "./foreign-folders.js";
import type { Project } from "./project.js";

const ORIGINS: readonly Origin[] = ["generated", "vendored"];

const LINE = /^[\t ]*(?:"(?<quoted>[^\n"]+)"|(?<plain>[^\s!#]\S*))[\t ]+(?<attributes>.*)/gmu;
const ATTRIBUTE = /(?<!\S)(?<sign>[!-]?)linguist-(?<origin>generated|vendored)(?:=(?<value>\S*))?(?!\S)/gu;

/** Git's patterns have no braces and no groups. */
const AS_IN_GIT = { dot: true, nobrace: true, nocomment: true, noext: true, nonegate: true };

/** What one line says of one origin. */
interface Mark {
  readonly origin: string;
  readonly isSet: boolean;
  readonly matches: (file: string) => boolean;
}

function marksIn(folder: string, text: string): Mark[] {
  return [...text.matchAll(LINE)].flatMap(({ groups: { quoted, plain, attributes = "" } = {} }) => {
    const pattern = quoted ?? plain ?? "";
    const glob = pattern.includes("/") ? pattern.replace(/^\//u, "") : `**/${pattern}`;
    return [...attributes.matchAll(ATTRIBUTE)].map(({ groups: { sign, origin = "", value } = {} }) => ({
      origin,
      isSet: sign === "" && value !== "false",
      matches: (file: string) => loadMinimatch().minimatch(pathFrom(folder, file), glob, AS_IN_GIT),
    }));
  });
}

/** Those that bear on a folder, from the top of its repository down. */
const marksAround = memoizeWeakly((project: Project) => {
  const around: (folder: string) => Mark[] = memoize((folder: string) => {
    const parent = path.dirname(folder);
    const isTop = parent === folder || project.kindOf(path.join(folder, ".git")) !== undefined;
    return [
      ...(isTop ? [] : around(parent)),
      ...marksIn(folder, project.read(path.join(folder, ".gitattributes")) ?? ""),
    ];
  });
  return around;
});

/** What `.gitattributes` calls a file. Of the lines that match, the last one counts. */
export function attributedOrigin(file: string, project: Project): Origin | undefined {
  const target = path.resolve(project.root, file);
  const marks = marksAround(project)(path.dirname(target));
  return ORIGINS.find((origin) => marks.findLast((mark) => mark.origin === origin && mark.matches(target))?.isSet);
}
