import type { Exemption } from "@linted/core";

const KEYWORD = "svelte-ignore";
const WARNING_CODE = /^[a-z\d]+(?:[_-][a-z\d]+)+$/u;

/** The plugin takes each word of the reason that follows the codes for one more code. */
export const reasonOfIgnore: Exemption = {
  rules: /^svelte\/no-unused-svelte-ignore$/u,
  reason: "A reason may follow the codes",
  applies(flagged, { text }, { messageId, line, column }) {
    const lines = text.split("\n", line);
    const before = [...lines.slice(0, -1), lines.at(-1)?.slice(0, column - 1)].join("\n");
    const earlier = before.slice(before.lastIndexOf(KEYWORD) + KEYWORD.length).match(/[^\s,]+/gu);
    return (
      messageId === "unused" && earlier !== null && ![...earlier, flagged].every((word) => WARNING_CODE.test(word))
    );
  },
};
