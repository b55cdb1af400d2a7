import { dialectOf } from "../programs/dialects.js";
import type { Module } from "./graph.js";
import { hashOf } from "./sources.js";

/** Sums up a module and all that it imports, at any depth. */
export interface Reach {
  readonly digest: string;
  /** Whether one of them has types that only our parser's programs can work out. */
  readonly needsParser: boolean;
}

export function needsParser({ file }: Pick<Module, "file">): boolean {
  const dialect = dialectOf(file);
  return dialect !== undefined && dialect.translateWithSpans === undefined;
}

/** Modules that import one another share their reach, so this finds the strongly connected components, after Tarjan. */
export function reachesOf(modules: ReadonlyMap<string, Module>): ReadonlyMap<string, Reach> {
  const reaches = new Map<string, Reach>();
  const positions = new Map<string, number>();
  const open: Module[] = [];

  function close(cycle: readonly Module[]): void {
    const beyond = cycle.flatMap(({ imports }) => imports).flatMap(({ file }) => reaches.get(file) ?? []);
    const reach = {
      digest: hashOf(cycle.map(({ hash }) => hash).sort(), beyond.map(({ digest }) => digest).sort()),
      needsParser:
        cycle.some((module) => module.needsOldInterop || needsParser(module)) ||
        beyond.some((other) => other.needsParser),
    };
    for (const { file } of cycle) reaches.set(file, reach);
  }

  function enter(module: Module): { module: Module; position: number; lowest: number; next: number } {
    const position = open.push(module) - 1;
    positions.set(module.file, position);
    return { module, position, lowest: position, next: 0 };
  }

  for (const start of modules.values()) {
    // A chain of imports can be longer than the call stack is deep.
    const trail = positions.has(start.file) ? [] : [enter(start)];
    for (let step = trail.at(-1); step; step = trail.at(-1)) {
      const imported = modules.get(step.module.imports[step.next++]?.file ?? "");
      if (!imported) {
        trail.pop();
        const parent = trail.at(-1);
        if (step.lowest === step.position) close(open.splice(step.position));
        else if (parent) parent.lowest = Math.min(parent.lowest, step.lowest);
      } else if (!reaches.has(imported.file)) {
        const position = positions.get(imported.file);
        if (position === undefined) trail.push(enter(imported));
        else step.lowest = Math.min(step.lowest, position);
      }
    }
  }
  return reaches;
}
