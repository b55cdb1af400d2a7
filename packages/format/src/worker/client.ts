import { once } from "node:events";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Draft, Request } from "../draft.js";

const PATIENCE_MS = 120_000;

export type Reply = Draft | { readonly failure: string };

export interface Letter {
  readonly request: Request;
  /** For the reply. */
  readonly port: MessagePort;
  /** The worker sets it to 1 once it has replied. */
  readonly signal: Int32Array;
}

let running: { readonly worker: Worker; readonly ended: Promise<never> } | undefined;

function start(): NonNullable<typeof running> {
  const worker = new Worker(new URL("thread.js", import.meta.url), { execArgv: [] });
  const ended = once(worker, "exit").then(() => Promise.reject(new Error("The printer has stopped.")));
  ended.catch(() => (running = running?.worker === worker ? undefined : running));
  worker.unref();
  return { worker, ended };
}

function send(request: Request): NonNullable<typeof running> & Omit<Letter, "request"> {
  running ??= start();
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  running.worker.postMessage({ request, port: port2, signal } satisfies Letter, [port2]);
  return { ...running, port: port1, signal };
}

function draftIn(reply: Reply): Draft {
  if ("failure" in reply) throw Object.assign(new Error(reply.failure), { stack: reply.failure });
  return reply;
}

export async function ask(request: Request): Promise<Draft> {
  const { port, ended } = send(request);
  try {
    const [reply] = (await Promise.race([once(port, "message"), ended])) as [Reply];
    return draftIn(reply);
  } finally {
    port.close();
  }
}

/** Rules are synchronous and oxfmt is not, so this thread waits while the other prints. */
export function askAndWait(request: Request): Draft {
  const { worker, port, signal } = send(request);
  Atomics.wait(signal, 0, 0, PATIENCE_MS);
  const reply = receiveMessageOnPort(port)?.message as Reply | undefined;
  port.close();
  if (reply) return draftIn(reply);
  running = undefined;
  void worker.terminate();
  throw new Error(`The printer did not finish ${request.file.path}. List the file in .prettierignore.`);
}
