import type { Exemption, Layer, SourceFile } from "@linted/core";

export const ABOUT_ANY =
  /\/(?:no-unsafe-(?:argument|assignment|call|member-access|return)|restrict-(?:plus-operands|template-expressions))$/u;

const KIT_MODULE =
  /[/\\](?:\+(?:server|page|layout)(?:\.server)?|hooks(?:\.client|\.server)?|params[/\\][^/\\]+)\.ts$/u;

const BARE_HANDLER = /^export (?:(?:async )?function \w+\s*|const \w+ = (?:async )?)\(\s*(?:\w+|\{[^(){}]*\})\s*\)/mu;
const BARE_ACTIONS = /^export const actions = /mu;
const TYPED_AFTERWARDS = /\bsatisfies (?:Actions|Handle\w*|\w*Load|ParamMatcher|RequestHandler)\b/u;

function leavesTypesToKit({ path, text }: SourceFile): boolean {
  return KIT_MODULE.test(path) && (BARE_HANDLER.test(text) || BARE_ACTIONS.test(text)) && !TYPED_AFTERWARDS.test(text);
}

const untypedHandler: Exemption = {
  rules: ABOUT_ANY,
  reason: "SvelteKit's own tools fill in the types of unannotated handlers, where the compiler sees `any`",
  applies: (_, file) => leavesTypesToKit(file),
};

const thrownRedirect: Exemption = {
  rules: /\/only-throw-error$/u,
  reason: "SvelteKit's `error` and `redirect` throw by themselves, and SvelteKit 1 wanted the keyword",
  applies: (flagged, { text }) => /^(?:error|redirect)\(/u.test(flagged) && text.includes("@sveltejs/kit"),
};

/** For the plain TypeScript files of a SvelteKit app, and for its components. */
export const sveltekitLayer: Layer = {
  purpose: "sveltekit",
  exemptions: [untypedHandler, thrownRedirect],
};
