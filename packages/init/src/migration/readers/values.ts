import { Legacy } from "@eslint/eslintrc";
import { isData, toSource } from "../../text/source.js";
import { type Block, type Omission, type Setting, toSetting } from "../old-config.js";

type Fields = Readonly<Record<string, unknown>>;

export type Environments = ReadonlyMap<string, { readonly globals?: Fields }>;

/** linted gives every script the globals of these. */
export const EVERYWHERE = /^(?:es\d+|builtin|browser|node|commonjs|shared-node-browser|worker|serviceworker)$/u;

/** As `require.resolve` gives it. */
const INSTALLED_PATH = /"(?:\/|[A-Z]:)[^"]*node_modules/u;

const ACCESS = new Map<unknown, string>([
  ...[true, "true", "writable", "writeable"].map((value) => [value, "writable"] as const),
  ["off", "off"],
]);

export function isText(value: unknown): value is string {
  return typeof value === "string";
}

export function settingsIn(rules: Fields | undefined, omissions: Omission[]): Record<string, Setting> {
  const settings = Object.entries(rules ?? {}).flatMap(([ruleId, value]): [string, Setting][] => {
    const setting = toSetting(value);
    if (setting && isData(setting)) return [[ruleId, setting]];
    omissions.push({ what: ruleId, why: setting ? "its options are code, not data" : "it has no valid severity" });
    return [];
  });
  return Object.fromEntries(settings);
}

/** Every rule of a resolved config. Options that are code are left out, since they cannot leave this process. */
export function severitiesIn(rules: Fields | undefined): Record<string, Setting> {
  const settings = Object.entries(rules ?? {}).flatMap(([ruleId, value]): [string, Setting][] => {
    const setting = toSetting(value);
    return setting ? [[ruleId, isData(setting) ? setting : [setting[0]]]] : [];
  });
  return Object.fromEntries(settings);
}

export function unlessEmpty<Value extends object>(value: Value | undefined): Value | undefined {
  return Object.values(value ?? {}).some((item) => item !== undefined) ? value : undefined;
}

function dataIn(fields: Fields | undefined, omissions: Omission[]): Fields {
  return Object.fromEntries(
    Object.entries(fields ?? {}).filter(([key, value]) => {
      const isPortable = isData(value) && !INSTALLED_PATH.test(toSource(value));
      if (!isPortable) omissions.push({ what: `settings.${key}`, why: "it holds code, or a path on this machine" });
      return isPortable;
    }),
  );
}

function withAccess(globals: readonly (readonly [string, unknown])[]): Fields {
  return Object.fromEntries(globals.map(([name, access]) => [name, ACCESS.get(access) ?? "readonly"]));
}

/** `env`, `globals` and `settings`, in the terms of a flat config. */
export function fieldsIn(
  { env = {}, globals = {}, settings }: Partial<Record<"env" | "globals" | "settings", Fields>>,
  omissions: Omission[],
  ofPlugins: Environments = new Map(),
): Pick<Block, "envGlobals" | "fields"> {
  const names = Object.keys(env).filter((name) => env[name] === true && !EVERYWHERE.test(name));
  const ofEnvironments = names.flatMap((name) => {
    const environment =
      ofPlugins.get(name) ?? Legacy.environments.get(name.replace(/^jest\/globals$|^vitest$/u, "jest"));
    if (!environment) omissions.push({ what: `env.${name}`, why: "no installed package says which globals it has" });
    return Object.entries(environment?.globals ?? {});
  });
  const languageOptions = unlessEmpty({ globals: unlessEmpty(withAccess(Object.entries(globals))) });
  return {
    envGlobals: withAccess(ofEnvironments),
    fields: { languageOptions, settings: unlessEmpty(dataIn(settings, omissions)) },
  };
}
