import { subscribe } from "node:diagnostics_channel";
import { on } from "node:events";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { DEPENDENCY_CHANNEL } from "@linted/core";
import type { Source } from "../selection/select.js";
import { NO_FIXING } from "./engine.js";
import { eslintEngine } from "./eslint-engine.js";
import type { Assignment, Dispatch } from "./thread.js";

async function serve(port: MessagePort, assignment: Assignment): Promise<void> {
  function send(dispatch: Dispatch): void {
    port.postMessage(dispatch);
  }
  function onLinted(): void {
    send({ kind: "progress" });
  }
  process.removeAllListeners("warning").on("warning", ({ message }) => {
    send({ kind: "warning", message });
  });
  subscribe(DEPENDENCY_CHANNEL, (message) => {
    send({ kind: "dependency", message });
  });

  for await (const [sources] of on(port, "message") as AsyncIterable<[Source[] | undefined]>) {
    if (!sources) break;
    const linted = await eslintEngine({ ...assignment, sources, fixing: NO_FIXING, onLinted });
    // A suggestion's data may be anything, and only its JSON is ever used.
    send({ kind: "done", linted: JSON.parse(JSON.stringify(linted)) as typeof linted });
  }
}

if (parentPort) await serve(parentPort, workerData as Assignment);
// A plugin may have left a timer running.
process.exit();
