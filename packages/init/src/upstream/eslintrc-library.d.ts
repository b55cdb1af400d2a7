// The package has types only for FlatCompat. These are the parts of `Legacy` that we use.
import "@eslint/eslintrc";

declare module "@eslint/eslintrc" {
  type Fields = Readonly<Record<string, unknown>>;

  interface Criteria {
    readonly basePath: string;
    readonly patterns: readonly Record<
      "excludes" | "includes",
      | readonly {
          readonly pattern: string;
          readonly negate: boolean;
          readonly options: { readonly matchBase?: boolean };
        }[]
      | null
    >[];
  }

  /** One config, override or extended config. */
  interface Element {
    readonly type: string;
    readonly filePath: string;
    readonly criteria: Criteria | null;
    readonly root?: boolean;
    readonly env?: Fields;
    readonly globals?: Fields;
    readonly rules?: Fields;
    readonly settings?: Fields;
    readonly parserOptions?: Fields;
    readonly parser?: { readonly id: string };
    readonly processor?: string;
    readonly plugins?: Readonly<
      Record<
        string,
        { readonly definition?: { readonly environments: Readonly<Record<string, { readonly globals?: Fields }>> } }
      >
    >;
    readonly ignorePattern?: { readonly basePath: string; readonly patterns: readonly string[] };
    readonly noInlineConfig?: boolean;
    readonly reportUnusedDisableDirectives?: boolean;
  }

  class ConfigArrayFactory {
    public constructor(options: {
      cwd: string;
      getEslintRecommendedConfig: () => object;
      getEslintAllConfig: () => object;
    });
    public static getPathToConfigFileInDirectory(folder: string): string | null;
    public loadInDirectory(folder: string): Element[];
    public loadDefaultESLintIgnore(): Element[];
    protected _loadExtends(name: string, context: Record<"filePath" | "matchBasePath", string>): Iterable<Element>;
  }

  /** What the elements come to for one file. */
  interface Extracted {
    readonly rules: Fields;
    readonly ignores?: (file: string) => boolean;
  }

  class ConfigArray {
    public constructor(...elements: Element[]);
    public extractConfig(file: string): Extracted;
    public isAdditionalTargetPath(file: string): boolean;
  }

  const Legacy: {
    readonly ConfigArray: typeof ConfigArray;
    readonly ConfigArrayFactory: typeof ConfigArrayFactory;
    readonly environments: ReadonlyMap<string, { readonly globals?: Fields }>;
    readonly naming: Record<"getShorthandName" | "normalizePackageName", (name: string, prefix: string) => string>;
  };
}
