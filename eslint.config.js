import linted from "./packages/linted/dist/index.js";

export default linted({
  ignores: ["example/"],
  jest: {
    // Tests carry no annotations, so much of what they handle is `any`.
    rules: Object.fromEntries(["argument", "assignment", "call", "member-access", "return"].map(use => [`@typescript-eslint/no-unsafe-${use}`, "off"])),
  },
});
