import { fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { Failure } from "@linted/core/command";
import type { Answer, TASKS } from "./isolated.js";

type Tasks = typeof TASKS;

/**
 * Loads a user's config in a process of its own. Here, the plugins that an old config brings would pass for the
 * project's choice, and the baseline would be recorded with rules that later runs do not have.
 */
export async function isolated<Name extends keyof Tasks>(
  task: Name,
  input: Parameters<Tasks[Name]>[0],
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  const script = fileURLToPath(new URL("isolated.js", import.meta.url));
  const child = fork(script, { execArgv: [], serialization: "advanced", stdio: ["ignore", "ignore", "ignore", "ipc"] });
  child.send({ task, input });
  const [answer] = (await Promise.race([once(child, "message"), once(child, "disconnect")])) as [Answer?];
  child.kill();
  if (!answer) throw new Failure("The config ended the process while it was loading. Mend it. Nothing was changed.");
  if ("failure" in answer) throw new Failure(`${answer.failure}\nNothing was changed.`);
  return answer.value as Awaited<ReturnType<Tasks[Name]>>;
}
