import type { astroScope } from "@linted/astro";
import { lazyModule, type OptionalScope, type Scope } from "@linted/core";
import type { markdownScope } from "@linted/markdown";
import type { reactScope } from "@linted/react";
import type { tomlScope } from "@linted/toml";
import type { vueScope } from "@linted/vue";

/** The scope that `@linted/<name>` exports, with the signs of a project that wants it. */
function optional<Loaded extends Scope>(
  name: Loaded["name"],
  signs: Omit<OptionalScope, "load">,
): OptionalScope<Loaded> {
  const loadPackage = lazyModule<Record<string, unknown>>(import.meta.url, `@linted/${name}`);
  return { ...signs, load: () => loadPackage()[`${name}Scope`] as Loaded };
}

/** These are off, and not even loaded, unless the options name them. */
export const optionalScopes = {
  react: optional<typeof reactScope>("react", { dependency: "react" }),
  toml: optional<typeof tomlScope>("toml", { extensions: ["toml"] }),
  markdown: optional<typeof markdownScope>("markdown", { extensions: ["md", "markdown"] }),
  vue: optional<typeof vueScope>("vue", { extensions: ["vue"] }),
  astro: optional<typeof astroScope>("astro", { extensions: ["astro"] }),
} as const;
