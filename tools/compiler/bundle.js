// Node takes nearly a millisecond for each module, and a run needs some 250 of ours. So those that load together are
// joined in a bundle. Each of them keeps its file, which then only leads to the bundle.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { rolldown } from "rolldown";
import { transformSync } from "rolldown/utils";

const DIST = path.resolve("dist");

function fromBundle(module) {
  return `./${path.relative(DIST, module).replaceAll(path.sep, "/")}`;
}

/** What a module loads later, it must still find from its own place. */
const keepPlaces = {
  name: "keep-places",
  transform(code, module) {
    const url = `new URL(${JSON.stringify(fromBundle(module))}, import.meta.url).href`;
    const { code: marked } = transformSync(module, code, { define: { "import.meta.url": "__ownUrl" } });
    return marked.replaceAll("__ownUrl", url);
  },
  resolveId(specifier, importer, { kind }) {
    if (importer === undefined) return undefined;
    if (!specifier.startsWith(".")) return false;
    return kind === "dynamic-import"
      ? { id: fromBundle(path.join(importer, "..", specifier)), external: "absolute" }
      : undefined;
  },
};

/** A bundle holds some modules and all that they import: the package's exports, or those that `bundles` lists. */
function groupsOf({ exports, bundles = {} }) {
  const listed = Object.values(bundles).flat();
  const exported = Object.values(exports)
    .flatMap((entry) => entry.default ?? [])
    .filter((file) => !listed.includes(file));
  return Object.entries({ exports: exported, ...bundles }).map(([name, files]) => ({
    name,
    test: (module) => files.some((file) => path.resolve(file) === path.resolve(module)),
  }));
}

export async function bundle() {
  const groups = groupsOf(JSON.parse(readFileSync("package.json", "utf8")));
  const files = readdirSync(DIST, { recursive: true }).filter((file) => file.endsWith(".js"));
  const build = await rolldown({
    input: Object.fromEntries(files.map((file) => [file.slice(0, -".js".length), path.join(DIST, file)])),
    makeAbsoluteExternalsRelative: false,
    plugins: [keepPlaces],
    preserveEntrySignatures: "strict",
    treeshake: false,
  });
  const { output } = await build.generate({
    chunkFileNames: "[name].bundle.js",
    codeSplitting: { groups },
    minifyInternalExports: false,
  });
  await build.close();

  const bundles = output.filter(({ isEntry, name }) => !isEntry && groups.some((group) => group.name === name));
  const bundled = new Set(bundles.flatMap(({ moduleIds }) => moduleIds));
  const facades = output.filter(({ facadeModuleId }) => bundled.has(facadeModuleId));
  for (const { fileName, code } of [...bundles, ...facades]) writeFileSync(path.join(DIST, fileName), code);
}
