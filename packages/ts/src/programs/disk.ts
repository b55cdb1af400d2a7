import fs from "node:fs";
import path from "node:path";
import { stampOf, statOf } from "@linted/core/disk";
import { mayHoldTypeScript } from "./dialects.js";

const MILLISECONDS_PER_PROBE = 0.02;

// What an install touches in node_modules: the folder itself, or the record of npm, pnpm or Yarn.
const INSTALL_TRACES = ["", "@types", ".package-lock.json", ".modules.yaml", ".yarn-integrity", ".yarn-state.yml"];

/** An edit leaves tsconfigs and imports as they were resolved. A change of structure does not. */
export type Change = "edit" | "structure";

interface Observation {
  readonly change: Change;
  readonly probe: () => string;
  readonly value: string;
}

const observations = new Map<string, Observation>();
const asked = new Map<string, Set<string>>();
const streak = new Set<string>();
let lastLook = 0;

function orEmpty(probe: () => string): string {
  try {
    return probe();
  } catch {
    return "";
  }
}

export function isInstalled(file: string): boolean {
  return file.includes("/node_modules/");
}

/**
 * Asks the disk once, and keeps the answer until it changes. Installed packages are watched through their
 * `node_modules` alone.
 */
function observe(question: string, target: string, change: Change, probe: () => string): string {
  asked.set(question, (asked.get(question) ?? new Set<string>()).add(target));
  if (isInstalled(target)) return orEmpty(probe);
  const key = `${question} ${target}`;
  const observation = observations.get(key) ?? { change, probe, value: orEmpty(probe) };
  observations.set(key, observation);
  return observation.value;
}

export function observedPaths(question: string): string[] {
  return [...(asked.get(question) ?? [])];
}

export function withSlashes(file: string): string {
  return file.replaceAll(path.sep, "/");
}

/** Differs whenever the content may. */
export function observedStamp(file: string, change: Change): string {
  return observe(change, file, change, () => stampOf(statOf(file)));
}

export function fileExists(file: string): boolean {
  return observe("file", file, "structure", () => (statOf(file)?.isFile() ? "yes" : "")) !== "";
}

export function directoryExists(folder: string): boolean {
  if (folder.endsWith("/node_modules")) {
    return (
      observe("installed", folder, "structure", () =>
        INSTALL_TRACES.map((name) => stampOf(statOf(path.join(folder, name)))).join(""),
      ) !== ""
    );
  }
  return observe("folder", folder, "structure", () => (statOf(folder)?.isDirectory() ? "yes" : "")) !== "";
}

/** A folder's files that may hold TypeScript. A new subfolder counts as a change too. */
export function sourcesIn(folder: string): string[] {
  const listing = observe("listing", folder, "structure", () =>
    fs
      .readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() || mayHoldTypeScript(entry.name))
      .map(({ name }) => name)
      .join("/"),
  );
  return listing
    .split("/")
    .filter(mayHoldTypeScript)
    .map((name) => path.posix.join(folder, name));
}

/**
 * What has changed on disk, if it is worth a look before `file` is linted. ESLint does not say where a run starts.
 * A file that comes again may start one, while a streak of different files is a run going on, and gets ever fewer
 * looks.
 */
export function changeBefore(file: string): Change | undefined {
  if (streak.has(file)) streak.clear();
  const interval = streak.size * observations.size * MILLISECONDS_PER_PROBE;
  streak.add(file);
  if (performance.now() - lastLook < interval) return undefined;

  const changed = [...observations].filter(([, { probe, value }]) => orEmpty(probe) !== value);
  lastLook = performance.now();
  if (changed.some(([, { change }]) => change === "structure")) {
    observations.clear();
    return "structure";
  }
  for (const [key] of changed) observations.delete(key);
  return changed.length > 0 ? "edit" : undefined;
}
