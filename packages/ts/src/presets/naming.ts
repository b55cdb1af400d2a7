import { type Context, type Exemption, type Layer, type On, replacing, style, typeAware } from "@linted/core";

const BOOLEAN_PREFIXES = ["is", "are", "was", "has", "have", "can", "should", "will", "did", "does", "needs"];
const UNDERSCORES = { leadingUnderscore: "allowSingleOrDouble", trailingUnderscore: "allowSingleOrDouble" };

const CASES = [
  { selector: "default", format: ["camelCase"], ...UNDERSCORES },
  // Components and classes are values too.
  { selector: ["function", "parameter"], format: ["camelCase", "PascalCase"], ...UNDERSCORES },
  { selector: ["variable", "property", "method"], format: ["camelCase", "PascalCase", "UPPER_CASE"], ...UNDERSCORES },
  { selector: "enumMember", format: ["PascalCase", "UPPER_CASE"] },
  { selector: "typeLike", format: ["PascalCase"], leadingUnderscore: "allow" },
  { selector: ["interface", "typeAlias"], format: ["PascalCase"], custom: { regex: "^[IT][A-Z][a-z]", match: false } },
  // These names are chosen elsewhere.
  { selector: "import", format: null },
  { selector: ["variable", "parameter"], modifiers: ["destructured"], format: null },
];

const BOOLEANS = [
  {
    selector: "variable",
    types: ["boolean"],
    format: ["PascalCase", "UPPER_CASE"],
    prefix: [...BOOLEAN_PREFIXES, ...BOOLEAN_PREFIXES.map((prefix) => `${prefix.toUpperCase()}_`)],
    ...UNDERSCORES,
  },
  { selector: "variable", types: ["boolean"], modifiers: ["destructured"], format: null },
];

/** The rule itself exempts only the keys that cannot be written without quotes. */
const quotedKey: Exemption = {
  rules: /\/naming-convention$/u,
  reason: "A key in quotes is data",
  applies: (flagged) => /^["']/u.test(flagged),
};

function convention(selectors: readonly object[]): On {
  return replacing("linted-policy/names", style(...selectors));
}

export function namingLayer({ settings }: Context): Layer {
  const ruleId = "@typescript-eslint/naming-convention";
  return {
    purpose: "preset-naming",
    ignores: ["**/*.{js,mjs,cjs,jsx}"],
    rules: settings.typeAware
      ? typeAware({ [ruleId]: convention([...CASES, ...BOOLEANS]) })
      : { [ruleId]: convention(CASES) },
    exemptions: [quotedKey],
  };
}
