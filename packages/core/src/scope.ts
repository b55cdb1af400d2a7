import type { Linter } from "eslint";
import type { Context } from "./context.js";
import type { Decisions } from "./decisions.js";
import type { Dated, FileTypes } from "./editions.js";
import type { Exemption } from "./exemptions/exemption.js";
import type { Peers } from "./loading/optional-peer.js";
import type { PluginLoader } from "./loading/plugin.js";
import { checkDefinition } from "./options/definition.js";
import type { Project } from "./project/project.js";
import type { Safeguards } from "./safeguards/types.js";
import type { Screening } from "./screening.js";
import type { Remember, TypeSurvey } from "./type-survey.js";

export type Plugins = Readonly<Record<string, PluginLoader>>;

/** What a scope adds to its defaults for one purpose: a parser, a file type's quirks, a preset. */
export interface Layer extends Dated {
  /** Ends the config's name: `linted/<scope>/<purpose>`. */
  readonly purpose: string;
  /** Narrows the layer to some of the scope's files. */
  readonly files?: readonly string[];
  readonly ignores?: readonly string[];
  readonly plugins?: Plugins;
  readonly language?: string;
  /** Put what is slow to load behind a getter: ESLint reads it only for files that match. */
  readonly languageOptions?: Linter.LanguageOptions | Record<string, unknown>;
  readonly settings?: Record<string, unknown>;
  readonly rules?: Decisions;
  /** These hold in all of the scope's files, whatever `files` says. */
  readonly exemptions?: readonly Exemption[];
  /** Brings types to the layer's files, in a scope that has none. Blocks in other files get none. */
  readonly surveyTypes?: ScopeDefinition["surveyTypes"];
}

/** Code of another scope inside this scope's files, such as a script in a page. */
export interface Embedding extends Dated {
  /** The name of the scope that lints the blocks, if it is present. */
  readonly scope: string;
  /** What differs from a file of its own. Globs match the block's name: `page.html/1_module.js`. */
  readonly layers?: readonly Layer[];
}

export interface ScopeDefinition<Name extends string = string> extends FileTypes {
  /** The scope's key in the options. */
  readonly name: Name;
  readonly extends?: Scope;
  /** The default globs. Every file of the scope's own types, if left out. */
  readonly files?: readonly string[];
  /** Files that tools write, which no scope lints. */
  readonly generated?: readonly string[];
  /** The files on which type-aware rules can run. Inherited. */
  readonly typedFiles?: readonly string[];
  /** Lets the command cache type-aware verdicts, and have a native compiler reach them. Inherited. */
  readonly surveyTypes?: (project: Project, remember?: Remember) => TypeSurvey;
  /** An ESLint language id. JavaScript, if left out. Inherited. */
  readonly language?: string;
  /**
   * The scopes that keep their files, with their parser and their overrides. There, this one only adds its own
   * defaults, layers, exemptions and overrides, as a framework does to a language.
   */
  readonly addsTo?: readonly string[];
  /** The packages that the user installs for it, each with the version to ask for. */
  readonly peers?: Peers;
  /** The oldest versions that will do, if older than those. */
  readonly oldestPeers?: Peers;
  readonly plugins?: Plugins;
  readonly defaults?: Decisions;
  /** Where rules are wrong in its files. It is called when a file first has a finding. Inherited, and added to. */
  readonly exemptions?: () => readonly Exemption[];
  readonly layers?: (context: Context) => readonly Layer[];
  /** Merged over those of the `extends` chain. */
  readonly safeguards?: (context: Context) => Safeguards;
  /** Accepted, and has no effect: ESLint runs every rule that needs no types. */
  readonly screening?: Screening;
  readonly embeds?: readonly Embedding[];
  /** Layers for other scopes, by name, where they hold this language: class names in markup, say. */
  readonly lends?: (context: Context) => Readonly<Record<string, readonly Layer[]>>;
}

export interface Scope<Name extends string = string, Rules = unknown> extends ScopeDefinition<Name> {
  readonly files: readonly string[];
  readonly plugins: Plugins;
  readonly defaults: Decisions;
  /** Types the scope's `rules` option. It has no value at run time. */
  readonly ruleOptions?: Rules;
}

/** A scope that is off, and not even loaded, unless the options name it. */
export interface OptionalScope<Loaded extends Scope = Scope> {
  readonly load: () => Loaded;
  /** The file types that only it lints, which show that a project wants it. */
  readonly extensions?: readonly string[];
  /** A dependency that shows the same. */
  readonly dependency?: string;
}

/** By their keys in the options. */
export type OptionalScopes = Readonly<Record<string, OptionalScope>>;

export function defineScope<const Name extends string, Rules = unknown>(
  definition: ScopeDefinition<Name>,
): Scope<Name, Rules> {
  checkDefinition(definition);
  return { files: ["**"], plugins: {}, defaults: {}, ...definition };
}

/** A scope and all that it extends, base first. */
export function chainOf(scope: Scope): readonly Scope[] {
  return scope.extends ? [...chainOf(scope.extends), scope] : [scope];
}

export function inherited<Key extends "language" | "typedFiles">(scope: Scope, key: Key): Scope[Key] | undefined {
  return chainOf(scope).findLast((link) => link[key] !== undefined)?.[key];
}

/** The safeguards of a scope, merged over those of its `extends` chain. */
export function safeguardsAlong(scope: Scope, context: Context): Safeguards {
  return chainOf(scope).reduce<Safeguards>((merged, link) => ({ ...merged, ...link.safeguards?.(context) }), {});
}

export function pluginsAlong(scope: Scope): Plugins {
  return Object.fromEntries(chainOf(scope).flatMap((link) => Object.entries(link.plugins)));
}
