import type { Exemption, Layer } from "@linted/core";
import { idiom, isFunction } from "@linted/js/internal";

const EFFECT = /^watch(?:Post|Sync)?Effect$/u;
const UNAWAITED = /^(?:(?:this\.\$)?nextTick\(\s*[^\s)]|(?:(?:this\.\$)?router|useRouter\(\))\.(?:push|replace)\()/u;

const unawaited: Exemption = {
  rules: /\/no-floating-promises$/u,
  reason: "`nextTick` with a callback needs no `await`, and the router reports a navigation's errors itself",
  applies: (flagged) => UNAWAITED.test(flagged),
};

const asyncEffect = idiom({
  rules: /\/no-misused-promises$/u,
  reason: "An effect may be async, and Vue passes its rejection to the app's error handler",
  sign: /\bwatch\w*Effect\(/u,
  isAt({ nodes }) {
    const call = nodes[nodes.findIndex(isFunction) + 1];
    return EFFECT.test(call?.callee?.name ?? "");
  },
});

/** For components, and for the TypeScript files around them. */
export const promisesLayer: Layer = { purpose: "vue-promises", exemptions: [unawaited, asyncEffect] };
