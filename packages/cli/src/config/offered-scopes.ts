export { asOptions, keyFor } from "@linted/core/command";
