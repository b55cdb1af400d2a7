/** The keys of `format` that every language understands. */
export interface Format {
  /** A number of spaces, or tabs. */
  readonly indent: "tab" | number;
  readonly quotes: "double" | "single";
  readonly semi: boolean;
}

/** Every key of `format`. */
export interface FullFormat extends Format {
  /** Whether a list that spans lines ends in a comma. `es5` leaves out those of functions and type parameters. */
  readonly trailingComma: "all" | "es5" | "none";
  /** When an arrow function's only parameter has parentheses. `block` is where its body has braces. */
  readonly arrowParens: "always" | "avoid" | "block";
  /** `{ a }` or `{a}`. */
  readonly braceSpacing: boolean;
  /** `[ a ]` or `[a]`. */
  readonly arraySpacing: boolean;
  /** `f( a[ b ] )` or `f(a[b])`. */
  readonly parenSpacing: boolean;
  /** Which functions have a space before their parameters. */
  readonly functionSpacing: "always" | "anonymous" | "never";
  /** `if (a)` or `if(a)`. */
  readonly keywordSpacing: boolean;
  /** `f() {` or `f(){`. */
  readonly spaceBeforeBlocks: boolean;
  readonly braceStyle: "1tbs" | "allman" | "stroustrup";
  /** On which side of a line break an operator stands. `after` is at the end of the line. */
  readonly operatorLinebreak: "after" | "before";
  readonly commaStyle: "first" | "last";
  /** Whether the dot of a broken chain stays with the object or the property. */
  readonly dotLocation: "object" | "property";
  readonly jsxQuotes: "double" | "single";
  /** Whether `case` is indented within `switch`. */
  readonly indentCase: boolean;
  /** What is left to the author. A scope's list adds to the shared one. */
  readonly unchecked: readonly Aspect[];
}

type ChoiceKey = Exclude<keyof FullFormat, "indent" | "unchecked">;

/** The values of each key, the default first. */
export const FORMAT_CHOICES: { readonly [Key in ChoiceKey]: readonly FullFormat[Key][] } = {
  quotes: ["double", "single"],
  semi: [true, false],
  trailingComma: ["all", "es5", "none"],
  arrowParens: ["block", "always", "avoid"],
  braceSpacing: [true, false],
  arraySpacing: [false, true],
  parenSpacing: [false, true],
  functionSpacing: ["anonymous", "always", "never"],
  keywordSpacing: [true, false],
  spaceBeforeBlocks: [true, false],
  braceStyle: ["1tbs", "stroustrup", "allman"],
  operatorLinebreak: ["before", "after"],
  commaStyle: ["last", "first"],
  dotLocation: ["property", "object"],
  jsxQuotes: ["double", "single"],
  indentCase: [true, false],
};

/** The parts of the layout that have one form, and so no key. */
export const KEYLESS_ASPECTS = [
  "alignment",
  "singleLineBlocks",
  "paddedBlocks",
  "emptyLines",
  "classMemberLines",
  "itemPerLine",
  "continuationIndent",
  "finalNewline",
] as const;

/** A part of the layout that `unchecked` can name. */
export type Aspect = (typeof KEYLESS_ASPECTS)[number] | "indent" | ChoiceKey;

export const ASPECTS: readonly Aspect[] = [
  ...KEYLESS_ASPECTS,
  "indent",
  ...(Object.keys(FORMAT_CHOICES) as ChoiceKey[]),
];

export const DEFAULT_FORMAT: FullFormat = {
  indent: 2,
  ...(Object.fromEntries(Object.entries(FORMAT_CHOICES).map(([key, [first]]) => [key, first])) as Pick<
    FullFormat,
    ChoiceKey
  >),
  unchecked: [],
};

interface SharedFormatOptions extends Partial<FullFormat> {
  /** The files whose layout is not checked. */
  readonly ignores?: string | readonly string[];
}

/** The `format` option. Under a scope's name stands what differs in its files. */
export type FormatOptions<ScopeName extends string = never> = Readonly<
  Partial<Record<ScopeName, Partial<FullFormat>>>
> &
  SharedFormatOptions;

/** The keys that all languages share, without those that were given as `undefined`. */
export function sharedFormat(options: FormatOptions): Partial<FullFormat> {
  const entries = Object.entries<unknown>({ ...options });
  return Object.fromEntries(entries.filter(([key, value]) => key in DEFAULT_FORMAT && value !== undefined));
}

/** The shared keys, and over them those of a scope. */
export function mergedFormat<Shared extends Partial<FullFormat>>(shared: Shared, own: Partial<FullFormat>): Shared {
  const unchecked = [...(shared.unchecked ?? []), ...(own.unchecked ?? [])];
  return { ...shared, ...own, ...(unchecked.length > 0 && { unchecked }) };
}

/** The keys that one scope has to itself. */
export function scopeFormat(options: FormatOptions, scopeName: string): Partial<FullFormat> {
  const own =
    scopeName in DEFAULT_FORMAT ? undefined : (options as Record<string, FormatOptions | undefined>)[scopeName];
  return sharedFormat(own ?? {});
}
