import { once } from "node:events";
import { createInterface } from "node:readline/promises";
import { print } from "@linted/core/command";

export function canAsk(): boolean {
  return process.stdin.isTTY && process.stdout.isTTY;
}

/** An interrupt, or the end of input, is a no. */
export async function confirm(question: string): Promise<boolean> {
  if (process.stdin.readableEnded) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await Promise.race([terminal.question(`${question} [Y/n] `), once(terminal, "close")]).catch(
    () => undefined,
  );
  terminal.close();
  if (typeof answer === "string") return /^(?:y|yes)?$/iu.test(answer.trim());
  print("no");
  return false;
}
