import path from "node:path";
import type { Plan } from "@linted/core";
import { readIfThere, shown } from "@linted/core/command";
import { installCommand, isRecord } from "@linted/core/internal";
import type { Migration } from "../migration/migrate.js";
import { isText } from "../migration/readers/values.js";
import { declares, packageFolder } from "../project.js";
import { parseObject } from "../text/json.js";

/** The packages that are only there for ESLint or xo. */
const FOR_LINTING = [
  /(?:^|\/)eslint-(?:config|plugin|import-resolver)(?:-|$)|eslint-parser$/u,
  /^(?:xo|neostandard|globals|babel-eslint|typescript-eslint|@typescript-eslint\/parser)$/u,
  /^@(?:eslint\/(?:js|json|css|compat|eslintrc)|rushstack\/eslint-patch)$/u,
];

function manifestOf(name: string, root: string): Record<string, unknown> {
  const file = path.join(packageFolder(name, root) ?? root, "package.json");
  return packageFolder(name, root) === undefined ? {} : parseObject(file, readIfThere(file) ?? "");
}

function peersOf(name: string, root: string): string[] {
  const { peerDependencies: peers, peerDependenciesMeta: optional } = manifestOf(name, root);
  return Object.keys(isRecord(peers) ? peers : {}).filter((peer) => !(isRecord(optional) && peer in optional));
}

/** The packages that the config needs beside linted. */
function neededBy({ plan, packages }: Migration): string[] {
  return [
    ...new Set([
      ...packages,
      ...plan.stacks.flatMap(({ scope }) =>
        plan.settings.scopes.has(scope.name) ? Object.keys(scope.peers ?? {}) : [],
      ),
    ]),
  ];
}

/** The declared packages that no code names any more, and that no package which stays has for a peer. */
function unusedPackages(migration: Migration, configFile: string): string[] {
  const { root, files, read } = migration.plan.project;
  const manifest = path.join(root, "package.json");
  const { dependencies, devDependencies } = parseObject(manifest, readIfThere(manifest) ?? "");
  const declared = [dependencies, devDependencies].filter(isRecord).flatMap((each) => Object.keys(each));
  const gone = new Set([...migration.sources, path.basename(configFile)]);
  const code = files.filter((file) => /\.[cm]?[jt]s$/u.test(file) && !gone.has(file)).map((file) => read(file) ?? "");
  const isNamed = (name: string): boolean =>
    [migration.text, ...code].some((text) =>
      [`"${name}"`, `'${name}'`, `"${name}/`, `'${name}/`].some((form) => text.includes(form)),
    );
  const needed = neededBy(migration);
  // A resolver is named by its last word alone.
  const isResolver = (name: string): boolean =>
    name.includes("import-resolver") && migration.text.includes("import/resolver");
  const unused = declared
    .filter((name) => FOR_LINTING.some((pattern) => pattern.test(name)))
    .filter((name) => !needed.includes(name) && !isResolver(name) && !isNamed(name));
  const peers = [...declared.filter((name) => !unused.includes(name)), ...needed].flatMap((name) =>
    peersOf(name, root),
  );
  return unused.filter((name) => !peers.includes(name));
}

function removeCommand({ project }: Plan, names: readonly string[]): string {
  const [manager = "npm"] = installCommand(project, {}).split(" ");
  return [manager, manager === "npm" ? "uninstall" : "remove", ...names].join(" ");
}

/** What is left for the user to do, as rows. */
export function leftoverRows(migration: Migration, configFile: string): string[][] {
  const { plan, sources } = migration;
  const { root, manifests } = plan.project;
  // Those that came with a preset would go with it.
  const undeclared = neededBy(migration).filter(
    (name) => !declares(plan, name) && packageFolder(name, root) !== undefined,
  );
  const versions = undeclared.map((name): [string, string] => [
    name,
    [manifestOf(name, root).version].find(isText) ?? "latest",
  ]);
  const unused = unusedPackages(migration, configFile);
  const isOwn = (name: string): boolean =>
    !name.startsWith("../") &&
    !manifests.some(({ folder }) => folder.includes("eslint-config") && name.startsWith(folder));
  const [inManifests, files] = [true, false].map((isManifest) =>
    sources
      .filter((name) => isOwn(name) && name.endsWith("package.json") === isManifest)
      .map((name) => shown(path.join(root, name)))
      .join(" "),
  );
  const { scripts } = manifests.findLast(({ folder }) => folder === "")?.fields ?? {};
  const callers = Object.entries(isRecord(scripts) && unused.includes("xo") ? scripts : {}).filter(([, script]) =>
    /(?:^|\s)xo(?:\s|$)/u.test(String(script)),
  );
  return [
    ["add", versions.length > 0 ? installCommand(plan.project, Object.fromEntries(versions)) : ""],
    ["uninstall", unused.length > 0 ? removeCommand(plan, unused) : ""],
    ["delete", files ?? ""],
    ["edit", inManifests ? `${inManifests}: remove the keys of ESLint or xo` : ""],
    [
      "edit",
      callers.length > 0
        ? `the scripts ${callers.map(([name]) => name).join(", ")}: put linted in the place of xo`
        : "",
    ],
  ].filter(([, what]) => what !== "");
}
