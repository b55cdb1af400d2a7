export { codeOf, didYouMean, Failure, messageOf } from "@linted/core/command";
export { isInternal, workingOn } from "./blame.js";
