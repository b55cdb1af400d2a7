import Module, { createRequire } from "node:module";
import path from "node:path";
import { type Element, Legacy } from "@eslint/eslintrc";
import { codeOf, coreRules, messageOf } from "@linted/core/command";

/** It mends how ESLint 8 finds plugins, and throws when anything else loads it. */
const RESOLVER_PATCH = "@rushstack/eslint-patch/modern-module-resolution";

function disarmResolverPatch(root: string): void {
  const require = createRequire(path.join(root, "package.json"));
  try {
    const file = require.resolve(RESOLVER_PATCH);
    require.cache[file] = Object.assign(new Module(file), { loaded: true });
  } catch {
    // The project does not have it.
  }
}

function presetOf(isIncluded: (meta: { deprecated?: unknown; docs?: { recommended?: unknown } }) => boolean): object {
  const ruleIds = [...coreRules()].filter(([, { meta = {} }]) => isIncluded(meta)).map(([ruleId]) => ruleId);
  return { rules: Object.fromEntries(ruleIds.map((ruleId) => [ruleId, "error"])) };
}

function whyUnloaded(error: unknown): string {
  const { messageTemplate } = Object(error) as { messageTemplate?: string };
  const isMissing = messageTemplate === "extend-config-missing" || codeOf(error) === "MODULE_NOT_FOUND";
  if (isMissing) return "it is not installed, so its rules are not known";
  return `it does not load: ${
    messageOf(error)
      .split("\n")
      .findLast((line) => !line.startsWith("Referenced from")) ?? ""
  }`;
}

/** ESLint's own loader, which here goes on past a package that it cannot load. */
export class Loader extends Legacy.ConfigArrayFactory {
  public readonly omissions: { what: string; why: string }[] = [];
  /** Each name in an `extends`, with the file that has it, the folder that it holds for and the file that it leads to. */
  public readonly extended: { name: string; from: string; folder: string; file?: string }[] = [];

  public constructor(root: string) {
    super({
      cwd: root,
      getEslintRecommendedConfig: () => presetOf(({ docs }) => docs?.recommended === true),
      getEslintAllConfig: () => presetOf(({ deprecated }) => deprecated === undefined || deprecated === false),
    });
    disarmResolverPatch(root);
  }

  protected override _loadExtends(name: string, context: Record<"filePath" | "matchBasePath", string>): Element[] {
    const link = { name, from: context.filePath, folder: context.matchBasePath };
    try {
      const elements = [...super._loadExtends(name, context)];
      this.extended.push({ ...link, file: elements.findLast(({ criteria }) => !criteria)?.filePath });
      return elements;
    } catch (error) {
      // A file of the project's own is part of the config, and that cannot be read in half.
      const isOwnFile = /^\.{1,2}[/\\]/u.test(name) && !`${context.filePath}/${name}`.includes("node_modules");
      if (isOwnFile) throw error;
      this.extended.push(link);
      this.omissions.push({ what: `extends ${name}`, why: whyUnloaded(error) });
      return [];
    }
  }
}
