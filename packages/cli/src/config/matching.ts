export { asGlob, isIgnoredBy, thoseMatching } from "@linted/core/command";
