// ESLint takes a test of the absolute path wherever it takes a glob. Unlike a glob, that cannot move with the config.
import type { Linter } from "eslint";
import type { Minimatch } from "minimatch";
import type { RelativePaths } from "../project/glob-bases.js";
import { loadMinimatch } from "./matches.js";
import { isNegated } from "./user-globs.js";

type PathTest = (target: string) => boolean;
type Pattern = PathTest | string;

/** A name at any depth means the same from every folder. */
const ANYWHERE = /^!?\*\*\/[^/]+\/?$/u;

/** ESLint's config inspector throws on a test. It lints nothing, so it can do with the label. */
const INSPECTOR = /[/\\](?:\.bin[/\\](?:eslint-)?config-inspector|@eslint[/\\]config-inspector[/\\]bin\.mjs)$/u;

/** Many configs share a glob, and ESLint asks each of them about each path. */
const compiled = new Map<string, { readonly matcher: Minimatch; readonly answers: Map<string, boolean> }>();

/** ESLint's types know only strings. It reads a test as one too, to see whether that takes in files of any type. */
export function asGlob(test: PathTest, label: string): string {
  if (INSPECTOR.test(process.argv[1] ?? "")) return label;
  const asText = (): string => label;
  return Object.assign((target: string) => test(target), { toString: asText, toJSON: asText }) as unknown as string;
}

function matches(glob: string, relativePath: string): boolean {
  const known = compiled.get(glob) ?? {
    matcher: new (loadMinimatch().Minimatch)(glob, { dot: true }),
    answers: new Map<string, boolean>(),
  };
  const answer = known.answers.get(relativePath) ?? known.matcher.match(relativePath);
  compiled.set(glob, known);
  known.answers.set(relativePath, answer);
  return answer;
}

function testOf(glob: Pattern, pathsOf: RelativePaths): PathTest {
  return typeof glob === "string" ? (target) => pathsOf(target).some((relative) => matches(glob, relative)) : glob;
}

function isNegation(glob: Pattern): glob is `!${string}` {
  return typeof glob === "string" && isNegated(glob);
}

/** Whether a list of ignores has the last word on a path, and ignores it. */
export function isIgnoredBy(ignores: readonly Pattern[], target: string, pathsOf: RelativePaths): boolean {
  const last = ignores.findLast((glob) => testOf(isNegation(glob) ? glob.slice(1) : glob, pathsOf)(target));
  return last !== undefined && !isNegation(last);
}

export function anchorMatcher(config: Linter.Config, pathsOf: RelativePaths): Linter.Config {
  function anchor(glob: string): string {
    if (ANYWHERE.test(glob)) return glob;
    const test = testOf(glob.replace(/^!/u, ""), pathsOf);
    return asGlob((target) => test(target) !== isNegated(glob), glob);
  }
  const { files, ignores } = config;
  return {
    ...config,
    ...(files && { files: files.map((entry) => (Array.isArray(entry) ? entry.map(anchor) : anchor(entry))) }),
    ...(ignores && { ignores: ignores.map(anchor) }),
  };
}

/** A test cannot bring a path back, so each one heeds the negations that come after it, in these or in `later`. */
export function anchorIgnores(ignores: readonly Pattern[], later: readonly string[], pathsOf: RelativePaths): string[] {
  const mayMove = (glob: Pattern): boolean => typeof glob === "string" && !ANYWHERE.test(glob);
  return ignores.flatMap((glob, index) => {
    if (isNegation(glob)) return mayMove(glob) ? [] : [glob];
    const negations = [...ignores.slice(index + 1), ...later].filter(isNegation).filter(mayMove);
    if (!mayMove(glob) && negations.length === 0) return [glob as string];
    const list = [glob, ...negations];
    return [asGlob((target) => isIgnoredBy(list, target, pathsOf), glob.toString())];
  });
}
