import type { Settings } from "./options/types.js";
import type { Project } from "./project/project.js";

export interface Context {
  readonly project: Project;
  readonly settings: Settings;
}
