import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { PrinterSession, SourceFile } from "@linted/core";

const PATIENCE_MS = 120_000;

export interface Request {
  readonly file: SourceFile;
  /** The path of oxfmt's entry. */
  readonly oxfmt: string;
}

type Outcome = Awaited<ReturnType<PrinterSession["check"]>>;

export type Reply = Outcome | { readonly failure: string };

export interface Connection {
  readonly port: MessagePort;
  /** The worker sets it to 1 once it has replied. */
  readonly signal: Int32Array;
}

let running: (Connection & { readonly worker: Worker }) | undefined;

function start(): NonNullable<typeof running> {
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData: Connection = { port: port2, signal };
  const worker = new Worker(new URL("thread.js", import.meta.url), { workerData, transferList: [port2], execArgv: [] });
  worker.unref();
  return { worker, port: port1, signal };
}

/** Rules are synchronous and oxfmt is not, so a thread prints while this one waits. */
export function checkAndWait(request: Request): Outcome {
  running ??= start();
  const { worker, port, signal } = running;
  Atomics.store(signal, 0, 0);
  port.postMessage(request);
  Atomics.wait(signal, 0, 0, PATIENCE_MS);

  const reply = receiveMessageOnPort(port)?.message as Reply | undefined;
  if (!reply) {
    running = undefined;
    void worker.terminate();
    throw new Error(`The printer did not finish ${request.file.path}. List the file in .prettierignore.`);
  }
  if ("failure" in reply) throw Object.assign(new Error(reply.failure), { stack: reply.failure });
  return reply;
}
