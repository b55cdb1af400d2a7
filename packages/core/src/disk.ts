// The disk without a record, and the record itself. It is for the command and for what keeps a record of its own.
export { allAnswers, answersFor, hearDependencies, recordInto, restOn, turnTo } from "./project/answers.js";
export type { Answer } from "./project/answers.js";
export { entriesOf, readText, realPathOf, stampOf, statOf } from "./project/disk.js";
export { ask, stillHolds } from "./project/door.js";
