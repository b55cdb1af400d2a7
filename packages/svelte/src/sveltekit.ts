import type { Layer, SourceFile } from "@linted/core";

export const ABOUT_ANY = /\/(?:no-unsafe-(?:argument|assignment|call|member-access|return)|restrict-(?:plus-operands|template-expressions))$/u;

const KIT_MODULE = /[/\\](?:\+(?:server|page|layout)(?:\.server)?|hooks(?:\.client|\.server)?|params[/\\][^/\\]+)\.ts$/u;

/** An exported function whose parameter has no type, or form actions without one. */
const UNANNOTATED = /^export (?:(?:async )?function \w+\s*|const \w+ = (?:async )?)\(\s*(?:\w+|\{[^(){}]*\})\s*\)(?![^]*\bsatisfies\b)|^export const actions = (?![^]*\bsatisfies\b)/mu;

/** SvelteKit's own tools fill in these types, and the compiler sees `any`. */
function leavesTypesToKit({ path, text }: SourceFile): boolean {
  return KIT_MODULE.test(path) && UNANNOTATED.test(text);
}

/** For the plain TypeScript files of a SvelteKit app, and for its components. */
export const sveltekitLayer: Layer = {
  purpose: "sveltekit",
  exemptions: [
    { rules: ABOUT_ANY, applies: (_, file) => leavesTypesToKit(file) },
    // These throw by themselves, and SvelteKit 1 wanted the keyword.
    { rules: /\/only-throw-error$/u, applies: (flagged, { text }) => /^(?:error|redirect)\(/u.test(flagged) && text.includes("@sveltejs/kit") },
  ],
};
