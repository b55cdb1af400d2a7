export { type FilePlan, filePlanOf, obstacleIn, twinIn } from "@linted/core/command";
