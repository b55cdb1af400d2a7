export { collectedPlans, configFilesIn, nearestPlan, planBehind } from "@linted/core/command";
