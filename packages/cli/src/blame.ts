import { OptionError } from "@linted/core";
import { Failure } from "@linted/core/command";

const filesAtFault = new WeakMap<object, string>();

/** Does work on a file, at once or later. What it throws is passed on as it is, and can then be traced to the file. */
export function workingOn<Value>(file: string, work: () => Value): Value {
  function blame(thrown: unknown): never {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    if (!filesAtFault.has(error)) filesAtFault.set(error, file);
    throw error;
  }
  try {
    const value = work();
    return value instanceof Promise ? (value.catch(blame) as Value) : value;
  } catch (error) {
    return blame(error);
  }
}

export function fileAtFault(error: unknown): string | undefined {
  return error instanceof Error ? filesAtFault.get(error) : undefined;
}

/** Whether the fault is ours, and not one of the call, the config or the machine. */
export function isInternal(error: unknown): boolean {
  if (!(error instanceof Error)) return true;
  return !(error instanceof Failure || error instanceof OptionError || "syscall" in error);
}
