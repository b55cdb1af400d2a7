export const COMPONENTS: readonly string[] = ["**/*.svelte"];

export function isComponent(path: string): boolean {
  return path.endsWith(".svelte");
}
