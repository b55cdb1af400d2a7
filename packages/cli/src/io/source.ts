export { isRecord as isObject } from "@linted/core/internal";
