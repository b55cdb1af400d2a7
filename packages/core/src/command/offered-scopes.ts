import type { Plan } from "../precedence/plan.js";

/** The key that would have a file linted, if the options leave it open. */
export function keyFor(file: string, { offeredScopes = {} }: Plan): string | undefined {
  const takes = (key: string): boolean =>
    offeredScopes[key]?.extensions?.some((type) => file.endsWith(`.${type}`)) ?? false;
  return Object.keys(offeredScopes).find(takes);
}

/** The keys that the options leave open, and that the project's files or dependencies call for. */
export function detectedKeys(plan: Plan): string[] {
  const { offeredScopes = {}, project } = plan;
  const forFiles = new Set(project.files.map((file) => keyFor(file, plan)));
  const isUsed = (name: string): boolean => project.manifests.some(({ dependencies }) => name in dependencies);
  return Object.entries(offeredScopes)
    .filter(([key, { dependency }]) => forFiles.has(key) || (dependency !== undefined && isUsed(dependency)))
    .map(([key]) => key);
}

/** As in "vue: true, toml: true". */
export function asOptions(keys: readonly string[]): string {
  return keys.map((key) => `${key}: true`).join(", ");
}
