import { isOurs, type Manifest, manifestIn, packageFolders } from "../workspace.js";

const FIELDS = ["dependencies", "optionalDependencies", "peerDependencies", "peerDependenciesMeta"] as const;

function thirdParty(manifests: readonly Manifest[], field: (typeof FIELDS)[number]): Record<string, unknown> {
  const merged = new Map<string, unknown>();
  for (const manifest of manifests) {
    for (const [name, value] of Object.entries<unknown>(manifest[field] ?? {})) {
      if (merged.has(name) && JSON.stringify(merged.get(name)) !== JSON.stringify(value)) {
        throw new Error(
          `${manifest.name} and another package disagree on ${name} in "${field}". Give both the same range.`,
        );
      }
      if (!isOurs(name)) merged.set(name, value);
    }
  }
  return Object.fromEntries([...merged].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** An install from git gets the root package, which therefore needs all that the packages need. */
export function rootManifest(): string {
  const manifests = packageFolders.map(manifestIn);
  const derived = FIELDS.map((field) => [field, thirdParty(manifests, field)] as const);
  return `${JSON.stringify({ ...manifestIn("."), ...Object.fromEntries(derived) }, undefined, 2)}\n`;
}
