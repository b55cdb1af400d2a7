import type { Exemption } from "@linted/core";
import { idiom } from "@linted/js/internal";

/** Nobody waits for a listener, a timer or a route's handler, so `async` loses nothing there. */
export const asyncCallback: Exemption = {
  since: 2,
  ...idiom({
    rules: /\/no-misused-promises$/u,
    reason:
      "A listener or a timer may be async. An async callback of `forEach` is reported, since the code goes on without it",
    sign: /./u,
    isAt({ endingNodes, messageId }) {
      if (messageId !== "voidReturnArgument") return false;
      const [start] = endingNodes[0]?.range ?? [0];
      const callee = endingNodes.find((node) => node.callee && node.callee.range[1] <= start)?.callee;
      return callee?.property?.name !== "forEach" && callee?.name !== "Promise";
    },
  }),
};
