import { parentPort } from "node:worker_threads";
import type { Request } from "../draft.js";
import type { Letter, Reply } from "./client.js";

// Prettier's plugins log the node that they cannot print. Their error says enough.
for (const method of ["error", "log", "warn"] as const) console[method] = () => undefined;

async function replyTo(request: Request): Promise<Reply> {
  try {
    // Should the import fail, the reply says so.
    const { draftOf } = await import("../draft.js");
    return await draftOf(request);
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

async function serve({ request, port, signal }: Letter): Promise<void> {
  port.postMessage(await replyTo(request));
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
}

parentPort?.on("message", (letter: Letter) => void serve(letter));
