import path from "node:path";
import type { Project } from "@linted/core";
import { literally } from "@linted/core/references";

const IMPORT = /(?:\bfrom\s*|\brequire\s*\(\s*)["'](?<specifier>[^\n"']+)["']/gu;
/** Playwright's runner, or a package that extends it. Its bare library has no `expect`. */
const PLAYWRIGHT = /^(?!playwright(?:-core)?$|(?:expect|jest)-|@vitest\/|[#$.~]|@\/).*playwright/u;
const OTHER_RUNNER = /^(?:@jest\/globals|bun:test|chai|expect|node:test|vitest)$/u;
const RELATIVE = /^\.\.?(?:\/|$)/u;
const ALIAS = /^(?:[@~]\/|[#$@~])/u;
const SCRIPT = String.raw`\.[cm]?[jt]sx?$`;
const LONGEST_CHAIN = 4;

/** An alias is not read: it may mean any file whose path ends as it does. */
function filesOf(project: Project, specifier: string, importer: string): string[] {
  const stem = specifier.replace(new RegExp(SCRIPT, "u"), "");
  if (!RELATIVE.test(specifier)) {
    const tail = new RegExp(`(?:^|/)${literally(stem.replace(ALIAS, ""))}(?:/index)?${SCRIPT}`, "u");
    const isAlias = ALIAS.test(stem) || stem.includes("/");
    return isAlias ? project.find(tail).map((file) => path.join(project.root, file)) : [];
  }
  const target = path.join(importer, "..", stem);
  return [target, path.join(target, "index")].flatMap((each) => {
    const { dir, base } = path.parse(each);
    return project.list(dir, new RegExp(`^${literally(base)}${SCRIPT}`, "u")).map((name) => path.join(dir, name));
  });
}

/** Whether a module is Playwright's, or a file of fixtures that leads to it sooner than to another runner. */
export function leadsToPlaywright(project: Project, specifier: string, importer: string): boolean {
  const seen = new Set<string>();
  let imports = [{ specifier, importer }];
  for (let depth = 0; depth <= LONGEST_CHAIN; depth++) {
    if (imports.some((each) => OTHER_RUNNER.test(each.specifier))) return false;
    if (imports.some((each) => PLAYWRIGHT.test(each.specifier))) return true;
    const files = new Set(imports.flatMap((each) => filesOf(project, each.specifier, each.importer)));
    imports = [...files]
      .filter((file) => !seen.has(file))
      .flatMap((file) => {
        seen.add(file);
        const found = [...(project.read(file) ?? "").matchAll(IMPORT)];
        return found.map(({ groups }) => ({ specifier: groups?.specifier ?? "", importer: file }));
      });
  }
  return false;
}
