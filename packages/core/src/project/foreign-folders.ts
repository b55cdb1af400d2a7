import type { Project } from "./project.js";

/** These names mean nothing else. */
const SURELY_VENDORED = /^(?:_vendor|_?vendored|jspm_packages|web_modules)$/iu;
const SURELY_GENERATED = /^(?:__generated__|[._@]generated)$/u;

/** These may also name a part of the business, or a page. */
const VENDORED = /^(?:vendors?|(?:third|3rd)[_-]?party)$/iu;
const GENERATED = /^generated$/iu;

const ASSETS = /^(?:assets|css|javascripts?|js|public|scripts|static|styles|stylesheets|www|wwwroot)$/iu;
const ROUTES = /^(?:pages|routes|screens|views)$/iu;
const FEATURES = /^(?:api|apps?|components|controllers|domains?|features|models|modules|packages|services|stores?)$/iu;
const ROUTE_FILE = /^(?:\+(?:layout|page|server)\b|(?:page|route)\.[jt]sx?$)/u;
const NAMED_FOR_VENDORS = /vendors?(?!s?\.(?:min\.|bundle\.)?(?:css|js)\b)[\w.-]|\.(?:controller|service)\.ts$/iu;

/** A large library may have a file on vendor prefixes. */
const LEAST_SHARE_OF_NAMESAKES = 0.1;

/** A folder with a telling name. */
interface Suspect {
  readonly name: string;
  /** The folders on the way to it, from its package on. */
  readonly above: readonly string[];
  /** The names of the files in it, at any depth. */
  readonly fileNames: string[];
}

export type Origin = "generated" | "vendored";

function isVendored({ name, above, fileNames }: Suspect): boolean {
  const nearest = above.findLast((folder) => [ASSETS, ROUTES, FEATURES].some((kind) => kind.test(folder)));
  const namesakes = fileNames.filter((file) => NAMED_FOR_VENDORS.test(file));
  if (namesakes.length >= fileNames.length * LEAST_SHARE_OF_NAMESAKES) return false;
  if (nearest !== undefined) return ASSETS.test(nearest);
  if (fileNames.some((file) => ROUTE_FILE.test(file))) return false;
  return above.length === 0 || name.toLowerCase() !== "vendors";
}

function isGenerated({ above, fileNames }: Suspect): boolean {
  return !above.some((folder) => ROUTES.test(folder)) && !fileNames.some((file) => ROUTE_FILE.test(file));
}

function originOf(suspect: Suspect): Origin | undefined {
  const { name } = suspect;
  if (SURELY_VENDORED.test(name) || (VENDORED.test(name) && isVendored(suspect))) return "vendored";
  return SURELY_GENERATED.test(name) || (GENERATED.test(name) && isGenerated(suspect)) ? "generated" : undefined;
}

function suspectsIn({ find, manifests }: Project): Map<string, Suspect> {
  const packages = new Set(manifests.map(({ folder }) => folder));
  const suspects = new Map<string, Suspect>();
  for (const file of find(/vendor|party|generated|jspm_|web_modules/iu)) {
    const folders = file.split("/");
    const fileName = folders.pop() ?? "";
    let above: string[] = [];
    for (const [index, name] of folders.entries()) {
      const folder = folders.slice(0, index + 1).join("/");
      const suspect = suspects.get(folder) ?? { name, above, fileNames: [] };
      suspect.fileNames.push(fileName);
      suspects.set(folder, suspect);
      above = packages.has(folder) ? [] : [...above, name];
    }
  }
  return suspects;
}

/** The folders, relative to the root, that hold other people's code or a generator's output. */
export function foreignFolders(project: Project): { folder: string; origin: Origin }[] {
  return [...suspectsIn(project)].flatMap(([folder, suspect]) => {
    const origin = originOf(suspect);
    return origin === undefined ? [] : { folder, origin };
  });
}
