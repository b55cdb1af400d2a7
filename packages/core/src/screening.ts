// The shape of a scope's `screening`, which is accepted and has no effect.
import type { Settings } from "./options/types.js";

export interface Screen {
  readonly oxlint?: Readonly<Record<string, object | undefined>>;
  readonly skips?: RegExp;
  readonly sign?: { readonly test: (text: string, options?: readonly unknown[]) => boolean };
  readonly holdsFor?: (settings: Settings) => boolean;
}

export interface ComparedPlugin {
  readonly name: string;
  readonly minors: readonly string[];
  readonly setting?: string;
}

export interface Screening {
  readonly screens: Readonly<Record<string, Screen>>;
  readonly doubt?: Pick<RegExp, "test">;
  readonly compared?: Readonly<Record<string, ComparedPlugin>>;
}
