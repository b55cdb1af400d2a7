/** The names, before `.json`, of the files whose readers allow comments. */
const COMMENTED_NAMES = [
  "{ts,js}config{,.*,-*}",
  "*.{ts,js}config",
  "tsdoc",
  "tslint",
  "typedoc",
  "api-extractor{,.*,-*}",
  "api-documenter",
  "{,.}devcontainer",
  "devcontainer-{feature,template}",
  "language-configuration",
  "*-{color,icon}-theme",
  ".{eslintrc,oxlintrc,oxfmtrc,babelrc,mocharc,markdownlint}",
  "babel.config",
  "biome",
  "{,.}dprint",
  "{,.}cspell{,.config}",
  "{,.}knip",
  "deno",
  "turbo",
  "nx",
  "project",
  "lerna",
  "angular",
  "rush",
  "wrangler",
  "{,.}renovate{,rc}",
  "pyrightconfig",
  "{,.}luarc",
  "coc-settings",
  "launchSettings",
  "appsettings{,.*}",
  "omnisharp",
];

/** The files that are JSON5 whatever their name says. */
export const JSON5_FILES: readonly string[] = [
  "**/*.json5",
  "**/.{babelrc,parcelrc}",
  "**/{.babelrc,babel.config}.json",
];

/** The `.json` files that allow comments by convention. */
export const COMMENTED_JSON: readonly string[] = [
  `**/{${COMMENTED_NAMES.join(",")}}.json`,
  "**/{.vscode,.devcontainer,.zed,.theia,common/config/rush}/**/*.json",
  "**/{tsconfig,tsconfigs,typescript-config}/!(package).json",
];

export const JSONC_FILES: readonly string[] = [
  "**/*.{jsonc,json5,code-workspace,code-snippets}",
  "**/.{babelrc,parcelrc,swcrc,jshintrc,hintrc}",
  ...COMMENTED_JSON,
];

export const GENERATED_FILES: readonly string[] = [
  "**/{{package,.package,packages,devcontainer,.devcontainer,skills}-lock,*.lock,npm-shrinkwrap,.pnp.data}.json",
  "**/{eslint-suppressions,*.min,*.{js,css}.map,tsdoc-metadata,coverage-{final,summary},project.assets,*.nuget.dgspec}.json",
  "**/meta/{_journal,*_snapshot}.json",
];
