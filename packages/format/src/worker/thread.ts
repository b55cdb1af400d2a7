import { workerData } from "node:worker_threads";
import type { Connection, Reply, Request } from "./client.js";

const { port, signal } = workerData as Connection;

/** Each request reads the settings anew, since an editor's process outlives changes to them. */
async function replyTo({ file, oxfmt }: Request): Promise<Reply> {
  try {
    // Should the import fail, the reply says so.
    const { openSession } = await import("../session.js");
    return await openSession(oxfmt).check(file);
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

async function serve(request: Request): Promise<void> {
  port.postMessage(await replyTo(request));
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
}

port.on("message", (request: Request) => void serve(request));
