import path from "node:path";
import { chainOf, type Plan, type Scope } from "@linted/core";
import { digestOfBytes, type FilePlan, filePlanOf, isPassedOver } from "@linted/core/command";
import { statOf } from "@linted/core/disk";
import { foreignOrigin, groupBy, relativeTo } from "@linted/core/internal";
import type { ESLint } from "eslint";
import { filesOf } from "../project.js";

/** For each family of file types, once for short files and once for long ones. Each of them is parsed. */
const MOST_BYTES = 120_000;
const MOST_SHORT_FILES = 30;
const MOST_LONG_FILES = 3;
const LONG_FILE = 20_000;

export interface Source {
  readonly path: string;
  readonly text: string;
}

/** A file that shows the project's style. */
export interface Sample extends Source {
  readonly filePlan: FilePlan;
  /** The scope under whose name in `format` its keys go. */
  readonly language: Scope;
}

/** The first scope that knows the file's type, which takes no glob to tell. */
export function familyOf(file: string, { stacks }: Plan): string | undefined {
  const extension = path.extname(file).slice(1);
  return stacks.find(({ scope }) => scope.extensions.includes(extension))?.scope.name;
}

export function readsScripts(scope: Scope): boolean {
  return chainOf(scope).every(({ language }) => language === undefined);
}

/** Tests and frameworks are no languages: their scopes add no file type to those of others. */
export function isLanguage(scope: Scope): boolean {
  const inherited = chainOf(scope)
    .slice(0, -1)
    .flatMap(({ extensions }) => extensions);
  return scope.addsTo === undefined && scope.extensions.some((extension) => !inherited.includes(extension));
}

interface Sized {
  readonly file: string;
  readonly size: number;
}

/** Runs work with an ESLint that tells which files are ignored. */
export type Inquire = <Value>(work: (eslint: ESLint) => Promise<Value>) => Promise<Value>;

type IsLinted = (file: string) => Promise<boolean>;

async function firstThatFit(files: readonly Sized[], most: number, isLinted: IsLinted): Promise<Sized[]> {
  const picked: Sized[] = [];
  let room = MOST_BYTES;
  for (const sized of files) {
    if (picked.length === most) break;
    if (sized.size > room || !(await isLinted(sized.file))) continue;
    picked.push(sized);
    room -= sized.size;
  }
  return picked;
}

/** Many short files show the habits, and the longest hold most of the findings. */
async function pickFrom(files: readonly string[], isLinted: IsLinted): Promise<string[]> {
  const sized = files.map((file) => ({ file, size: statOf(file)?.size ?? Infinity }));
  const short = sized.filter(({ size }) => size <= LONG_FILE);
  const long = sized.filter(({ size }) => size > LONG_FILE).sort((one, other) => other.size - one.size);
  const picked = [
    ...(await firstThatFit(short, MOST_SHORT_FILES, isLinted)),
    ...(await firstThatFit(long, MOST_LONG_FILES, isLinted)),
  ];
  return picked.map(({ file }) => file);
}

/** Some files of each type. The order is that of their names' digests, so that a new file seldom changes the pick. */
export async function pickSources(plan: Plan, inquire: Inquire): Promise<Source[]> {
  const { root, read } = plan.project;
  const shuffled = filesOf(plan)
    .filter((file) => familyOf(file, plan) !== undefined)
    .map((file) => ({ file, rank: digestOfBytes(relativeTo(root, file)) }))
    .sort((one, other) => (one.rank < other.rank ? -1 : 1))
    .map(({ file }) => file);

  const picked = await inquire(async (eslint) => {
    const all: string[] = [];
    for (const family of groupBy(shuffled, (file) => familyOf(file, plan)).values()) {
      all.push(...(await pickFrom(family, async (file) => !(await eslint.isPathIgnored(file)))));
    }
    return all;
  });
  return picked.map((file) => ({ path: file, text: read(path.relative(root, file)) ?? "" }));
}

/** Nothing, for a file whose layout is not checked or not the team's work. */
export async function toSample(source: Source, plan: Plan): Promise<Sample | undefined> {
  const filePlan = await filePlanOf(source.path, plan);
  const { winner, reached, format } = filePlan;
  if (!winner || !format || foreignOrigin(source, plan)) return undefined;
  const processor = plan.configs.find(({ name }) => name === `linted/${winner.scope.name}/setup`)?.processor;
  if (typeof processor === "object" && isPassedOver(source.path, source.text, { processor, language: undefined })) {
    return undefined;
  }
  const language = reached.findLast(({ scope }) => isLanguage(scope)) ?? winner;
  return { ...source, filePlan, language: language.scope };
}
