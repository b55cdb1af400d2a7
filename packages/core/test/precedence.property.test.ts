import { temporaryFolder } from "@linted/testkit";
import { ESLint } from "eslint";
import fc from "fast-check";
import { expect, it } from "vitest";
import { toy } from "./resolve.js";

// The model below restates the six rules of precedence over plain paths. It shares no code with core, and matches no globs.
const SCOPES = [
  { name: "base", chain: ["base"], types: ["js"], parser: "base", sets: { "base/a": "base" } },
  {
    name: "typed",
    chain: ["base", "typed"],
    types: ["ts"],
    parser: "typed",
    sets: { "base/a": "base", "base/b": "typed" },
  },
  {
    name: "view",
    chain: ["base", "typed", "view"],
    types: ["view", "view.ts"],
    parser: "view",
    sets: { "base/a": "off", "base/b": "typed", "view/a": "view" },
  },
  { name: "page", chain: ["page"], types: ["html"], parser: "page", sets: { "page/a": "page" } },
  {
    name: "spec",
    chain: ["base", "typed", "spec"],
    types: ["js", "ts"],
    parser: "typed",
    sets: { "base/a": "base", "base/b": "spec", "spec/a": "spec" },
  },
  { name: "notes", chain: ["data", "notes"], types: ["jsonc"], parser: "notes", sets: { "data/a": "off" } },
  { name: "data", chain: ["data"], types: ["json"], parser: "data", sets: { "data/a": "data" } },
];
const RULES = ["base/a", "base/b", "view/a", "page/a", "spec/a", "data/a", "base/unused", "typed/unused"];
const FOLDERS = ["", "src/", "src/old/", "lib/"];
const TYPES = ["js", "ts", "view", "view.ts", "html", "json", "jsonc", "spec.js", "spec.ts", "txt"];
const PATHS = FOLDERS.flatMap((folder) => TYPES.map((type) => `${folder}a.${type}`));

const hasType = (file, types) => types.some((type) => file.endsWith(`.${type}`));

const aGlob = fc.record({
  folder: fc.constantFrom(...FOLDERS),
  isDeep: fc.boolean(),
  types: fc.subarray(TYPES, { maxLength: 2 }),
  lead: fc.constantFrom("", "./"),
});
const someRules = fc.subarray(RULES.slice(0, -1), { maxLength: 3 });
const aScopeOption = fc.oneof(
  { weight: 1, arbitrary: fc.constant(false as const) },
  {
    weight: 5,
    arbitrary: fc.record({
      files: fc.array(aGlob, { maxLength: 2 }),
      negated: fc.array(aGlob, { maxLength: 1 }),
      ignores: fc.array(aGlob, { maxLength: 2 }),
      rules: someRules,
    }),
  },
);

function spell({ folder, isDeep, types, lead }) {
  if (types.length === 0) return `${lead}${folder}${isDeep ? "**" : "*"}`;
  return `${lead}${folder}${isDeep ? "**/" : ""}*.${types.length === 1 ? types[0] : `{${types.join(",")}}`}`;
}

function matches({ folder, isDeep, types }, file, openTypes = TYPES) {
  return (
    file.startsWith(folder) &&
    (isDeep || !file.slice(folder.length).includes("/")) &&
    hasType(file, types.length > 0 ? types : openTypes)
  );
}

function scopesOf(file, drawn) {
  const active = SCOPES.map((scope, index) => ({ ...scope, option: drawn[index] })).filter(
    ({ option }) => option !== false,
  );
  const claiming = active.filter(({ name, types, option }) => {
    const byDefault = name === "spec" ? hasType(file, ["spec.js", "spec.ts"]) : hasType(file, types);
    const selected = option.files.length > 0 ? option.files.some((glob) => matches(glob, file, types)) : byDefault;
    return selected && ![...option.negated, ...option.ignores].some((glob) => matches(glob, file));
  });
  const given = claiming.filter(({ option }) => option.files.length > 0);
  return claiming.filter((scope) => given.includes(scope) || given.every((other) => scope.chain.includes(other.name)));
}

function model(file, drawn, shared) {
  const scopes = scopesOf(file, drawn);
  const highest = scopes.at(-1);
  if (!highest) return undefined;
  const sameLanguage = scopes.filter(({ chain }) => chain[0] === highest.chain[0]);
  const rules = {};
  const apply = (scope, ruleIds, mark) => {
    for (const ruleId of ruleIds.filter((id) => scope.chain.includes(id.split("/")[0]))) {
      Object.assign(
        rules,
        ruleId === "base/unused" && scope.chain.includes("typed")
          ? { "base/unused": "off", "typed/unused": mark }
          : { [ruleId]: mark },
      );
    }
  };
  for (const scope of sameLanguage) {
    Object.assign(rules, scope.sets);
    apply(scope, ["base/unused"], "default");
  }
  for (const scope of sameLanguage) apply(scope, shared, "shared");
  apply(highest, highest.option.rules, `override ${highest.name}`);
  return {
    parser: highest.parser,
    rules: Object.fromEntries(Object.entries(rules).filter(([, mark]) => mark !== "off")),
  };
}

function observed(config) {
  if (!config?.settings) return undefined;
  const on = RULES.filter((ruleId) => config.rules[ruleId]?.[0] > 0).map((ruleId) => [ruleId, config.rules[ruleId][1]]);
  return {
    parser: config.settings.parser,
    rules: Object.fromEntries(on.map(([ruleId, mark]) => [ruleId, typeof mark === "string" ? mark : "default"])),
  };
}

it("resolves every path as the model does, whatever the globs and overrides", async () => {
  const root = temporaryFolder();
  const marked = (ruleIds, mark) => Object.fromEntries(ruleIds.map((ruleId) => [ruleId, ["error", mark]]));

  await fc.assert(
    fc.asyncProperty(fc.tuple(...SCOPES.map(() => aScopeOption)), someRules, async (drawn, shared) => {
      const options = Object.fromEntries(
        drawn.map((option, index) => {
          const { name } = SCOPES[index];
          if (option === false) return [name, false];
          const files = [...option.files.map(spell), ...option.negated.map((glob) => `!${spell(glob)}`)];
          return [
            name,
            {
              files: files.length > 0 ? files : undefined,
              ignores: option.ignores.map(spell),
              rules: marked(option.rules, `override ${name}`),
            },
          ];
        }),
      );
      const eslint = new ESLint({
        cwd: root,
        overrideConfigFile: true,
        overrideConfig: toy({ root, ...options, rules: marked(shared, "shared") }),
      });
      const configs = await Promise.all(PATHS.map((file) => eslint.calculateConfigForFile(file)));
      expect(Object.fromEntries(PATHS.map((file, index) => [file, observed(configs[index])]))).toEqual(
        Object.fromEntries(PATHS.map((file) => [file, model(file, drawn, shared)])),
      );
    }),
    { seed: 1, numRuns: 200 },
  );
});
