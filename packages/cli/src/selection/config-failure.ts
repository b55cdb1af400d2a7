export { loading } from "@linted/core/command";
