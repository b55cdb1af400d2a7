import { isValidCron } from "@actions/workflow-parser/model/converter/cron";

/** The library also refuses a long step, and 7 for Sunday, of which GitHub's manual says nothing certain. */
export function isSchedule(text: string): boolean {
  return isValidCron(text.trim().replaceAll(/\/\d+/gu, "/1").replace(/7$/u, "6"));
}
