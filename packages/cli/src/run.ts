import Module from "node:module";
import { inspect } from "node:util";
import { collectPlans, messageOf, print, shown } from "@linted/core/command";
import type { Product } from "@linted/core/internal";
import { fileAtFault, isInternal } from "./blame.js";
import { readLintCall } from "./call/lint-call.js";
import { refuseOldEslint } from "./call/old-eslint.js";
import { complain, ignoreClosedPipes, sayWarningsOnce } from "./io/terminal.js";

type Command = (product: Product, argv: readonly string[]) => Promise<number>;

const COMMANDS = new Map<string | undefined, () => Promise<Command>>([
  ["init", async () => (await import("./commands/init.js")).init],
  ["explain", async () => (await import("./commands/explain/explain.js")).explain],
  ["rules", async () => (await import("./commands/rules.js")).rules],
]);

async function dispatch(product: Product, argv: readonly string[]): Promise<number> {
  const flags = argv.includes("--") ? argv.slice(0, argv.indexOf("--")) : argv;
  if (flags.includes("--help") || flags.includes("-h")) {
    print((await import("./call/help.js")).help(argv[0]));
    return 0;
  }
  if (["--version", "-v", "--env-info"].some((flag) => flags.includes(flag))) {
    print(`linted ${product.version}, ESLint ${(await import("eslint")).ESLint.version}`);
    if (flags.includes("--env-info")) print(`Node ${process.version}, ${process.platform} ${process.arch}`);
    return 0;
  }
  refuseOldEslint();
  const load = COMMANDS.get(argv[0]);
  if (load) return (await load())(product, argv.slice(1));
  // A bad call is answered before ESLint loads.
  const call = readLintCall(argv);
  if (call.passesAtOnce) return 0;
  if (call.printsConfigOf !== undefined) {
    return (await import("./commands/print-config.js")).printConfig(product, call, call.printsConfigOf);
  }
  if (call.watches) return (await import("./commands/watch.js")).watch(product, call, argv);
  return (await import("./commands/lint.js")).lint(product, call);
}

function wordingOf(error: unknown, isDebugging: boolean): string {
  const cause = isDebugging ? inspect(error) : messageOf(error);
  if (!isInternal(error)) return cause;
  const file = fileAtFault(error);
  const place = file === undefined ? "" : ` while working on ${shown(file)}`;
  const cure = isDebugging ? "Please report it." : "Run again with --debug for the stack trace, and please report it.";
  return `Internal error${place}: ${cause}\nThis is a bug in linted. ${cure}`;
}

/** Runs the command, and gives its exit code: 0 clean, 1 findings, 2 a bad call or config, or an internal error. */
export async function run(product: Product, argv: readonly string[] = process.argv.slice(2)): Promise<number> {
  // Node has it from version 22 on, and ESLint's own command uses it too.
  (Module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
  ignoreClosedPipes();
  sayWarningsOnce();
  const stopCollecting = collectPlans();
  try {
    return await dispatch(product, argv);
  } catch (error) {
    complain(wordingOf(error, argv.includes("--debug")));
    return 2;
  } finally {
    stopCollecting();
  }
}
