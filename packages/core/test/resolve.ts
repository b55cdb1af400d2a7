import { createFactory } from "@linted/core";
import { type Files, temporaryFolder, writeFiles } from "@linted/testkit";
import { ESLint } from "eslint";
import { toyScopes } from "./toy-scopes.js";

export const toy = createFactory(toyScopes);

/** ESLint on a new folder, under the toy scopes. */
export function toyProject(options: Parameters<typeof toy>[0] = {}, files: Files = {}, subfolder = ".") {
  const top = temporaryFolder();
  writeFiles(top, files);
  const root = `${top}/${subfolder}`;
  const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig: toy({ root, ...options }) });
  return { top, eslint, rulesFor: async (file: string) => (await eslint.calculateConfigForFile(file)).rules };
}
