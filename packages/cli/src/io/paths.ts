export { isWithin, shown, statOf } from "@linted/core/command";
export { relativeTo } from "@linted/core/internal";
