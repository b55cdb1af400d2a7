import type { Plan, PrinterSession, PrintGuard, Scope } from "@linted/core";
import { digestOf, severityOf } from "@linted/core/command";
import { memoizeWeakly, printGuards } from "@linted/core/internal";
import type { ResolvedFile } from "../job/resolved-files.js";

/** Comments that may concern the printer's rule. Only ESLint can say what comes of them. */
const DIRECTIVE = /linted-format|eslint-disable(?:-next-line|-line)?[\t ]*(?:$|\*\/|-->|--\s)/mu;

/** A file on which the printer's rule is on. */
export interface Printable {
  readonly ruleId: string;
  readonly session: PrinterSession;
  readonly guard: PrintGuard;
}

const printerUnder = memoizeWeakly((plan: Plan) => {
  const { printer, scopes } = plan;
  return printer && { ruleId: printer.ruleId, session: printer.open(plan), guardOf: printGuards(scopes, plan) };
});

export function printableUnder(plan: Plan, scope: Scope): Printable | undefined {
  const printer = printerUnder(plan);
  return printer && { ruleId: printer.ruleId, session: printer.session, guard: printer.guardOf(scope) };
}

export function printableOf({ owner, config }: ResolvedFile, runsWarnings = true): Printable | undefined {
  const printable = owner && printableUnder(owner.plan, owner.stack.scope);
  return printable && severityOf(config.rules?.[printable.ruleId]) >= (runsWarnings ? 1 : 2) ? printable : undefined;
}

/** Whether the command can call the printer itself. Few parsers but ESLint's own know a lone carriage return. */
export function needsNoESLint({ text }: ResolvedFile): boolean {
  return !DIRECTIVE.test(text) && !/\r(?!\n)/u.test(text);
}

/**
 * Makes the printer's settings a part of each file's key in the cache. Settings that cannot be used end the run here.
 */
export async function withPrinterSettings(files: readonly ResolvedFile[]): Promise<ResolvedFile[]> {
  return Promise.all(
    files.map(async (file) => {
      const session = printableOf(file)?.session;
      return session ? { ...file, printerSettings: digestOf(await session.settingsOf(file.path)) } : file;
    }),
  );
}
