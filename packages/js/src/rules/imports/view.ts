// A run asks the same of the disk for many files, while an editor's process outlives many changes to it.
import type { Project } from "@linted/core";
import { memoize, memoizeWeakly } from "@linted/core/internal";

/** In milliseconds. */
const LONGEST_PAUSE = 1000;

interface Run {
  readonly view: Project;
  readonly files: Set<string>;
  readonly lastSeen: number;
}

const runs = new WeakMap<Project, Run>();

function newView(project: Project): Project {
  const listing = memoize((folder: string) =>
    memoize((source: string) => memoize((flags: string) => project.list(folder, new RegExp(source, flags)))),
  );
  const list: Project["list"] = (folder, { source, flags }) => listing(folder)(source)(flags);
  return Object.assign(Object.create(project) as Project, { kindOf: memoize(project.kindOf), list });
}

/** The project as one run sees it. ESLint does not say where a run starts, so a pause or a file that comes again does. */
export function viewFor(file: string, project: Project): Project {
  const now = performance.now();
  const last = runs.get(project);
  const goesOn = last !== undefined && !last.files.has(file) && now - last.lastSeen < LONGEST_PAUSE;
  const { view, files } = goesOn ? last : { view: newView(project), files: new Set<string>() };
  runs.set(project, { view, files: files.add(file), lastSeen: now });
  return view;
}

/** Works out a fact once for each key, and keeps it as long as the view. */
export function perView<Value>(
  workOut: (project: Project, key: string) => Value,
): (project: Project, key: string) => Value {
  const factsOf = memoizeWeakly((project: Project) => memoize((key: string) => workOut(project, key)));
  return (project, key) => factsOf(project)(key);
}
