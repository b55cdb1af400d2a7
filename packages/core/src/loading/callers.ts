import path from "node:path";
import { fileURLToPath } from "node:url";

/** The files whose code is running, from the one that called `callee` outwards. */
export function callersOf(callee: (...parameters: never[]) => unknown, depth = 50): string[] {
  const { stackTraceLimit } = Error;
  const prepareStackTrace: unknown = Reflect.get(Error, "prepareStackTrace");
  const trace: { stack?: NodeJS.CallSite[] } = {};
  Object.assign(Error, { prepareStackTrace: (_: Error, sites: NodeJS.CallSite[]) => sites, stackTraceLimit: depth });
  Error.captureStackTrace(trace, callee);
  const sites = trace.stack ?? [];
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return sites
    .map((site) => site.getFileName() ?? "")
    .map((name) => (name.startsWith("file:") ? fileURLToPath(name) : name))
    .filter((name) => path.isAbsolute(name))
    .map((name) => path.normalize(name));
}
