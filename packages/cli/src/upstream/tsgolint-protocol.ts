import os from "node:os";
import { inScratchFolder, launch, tsgolintCommand } from "../io/processes.js";

/** A frame is the length of its JSON in four bytes, its kind in one, and the JSON. */
const HEADER_LENGTH = 5;

/** A container may have less than its host. */
function memoryAtHand(): number {
  return Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
}

const ENVIRONMENT = {
  // Like our parser, it is to go on past a missing `types` entry or an option that is out of date.
  OXLINT_TSGOLINT_DANGEROUSLY_SUPPRESS_PROGRAM_DIAGNOSTICS: "true",
  // Nearly all that a compiler allocates stays alive, so collecting seldom costs little memory.
  GOGC: process.env.GOGC ?? "800",
  GOMEMLIMIT: process.env.GOMEMLIMIT ?? String(Math.round(memoryAtHand() / 2)),
};

interface Config {
  readonly file_paths: readonly string[];
  readonly rules: readonly { readonly name: string; readonly options?: unknown }[];
}

/** In bytes. */
export interface Span {
  readonly pos: number;
  readonly end: number;
}

interface Wording {
  readonly id: string;
  readonly description: string;
  readonly help?: string;
}

export interface Edit {
  readonly text: string;
  readonly range: Span;
}

export interface Frame {
  readonly error?: string;
  /** Left out where the fault is in a tsconfig. */
  readonly rule?: string;
  readonly file_path?: string;
  readonly range?: Span;
  readonly labeled_ranges?: readonly { readonly range: Span; readonly label?: string }[];
  readonly message: Wording;
  readonly fixes?: readonly Edit[];
  readonly suggestions?: readonly { readonly message: Wording; readonly fixes: readonly Edit[] }[];
}

function framesIn(output: Buffer): Frame[] {
  const frames: Frame[] = [];
  for (let at = 0; at < output.length;) {
    const end = at + HEADER_LENGTH + output.readUInt32LE(at);
    frames.push(JSON.parse(output.toString("utf8", at + HEADER_LENGTH, end)) as Frame);
    at = end;
  }
  return frames;
}

/** A finding on several places may have none of its own. */
export function spanOf({ range = { pos: 0, end: 0 }, labeled_ranges: [first] = [] }: Frame): Span {
  return range.end === 0 && first ? first.range : range;
}

export function wordsOf({ description, help }: Wording): string {
  return (help === undefined ? description : `${description} ${help}`).replaceAll(/ {2,}/gu, " ").trim();
}

/** Many messages leave the types to labels, such as "Type: string | undefined". */
export function messageIn({ message, labeled_ranges: ranges = [] }: Frame): string {
  const types = ranges.flatMap(({ label = "" }) => (/: |`/u.test(label) ? label.replace(/\.$/u, "") : []));
  const named = types.map((label) => label.replace(/^This .* has type /u, "Type: ")).join(", ");
  const description =
    named === "" ? message.description : message.description.replace(/\.?\s*$/u, () => ` (${named}).`);
  return wordsOf({ ...message, description });
}

/** Speaks tsgolint's own protocol, which unlike oxlint's command line takes files that are not on the disk. */
export async function askTsgolint(
  configs: readonly Config[],
  overlay: Readonly<Record<string, string>>,
): Promise<Frame[]> {
  const command = [...tsgolintCommand(), "headless", "-fix", "-fix-suggestions"];
  const input = JSON.stringify({ version: 2, configs, source_overrides: overlay });
  const outcome = await inScratchFolder(async (folder) => launch(command, { folder, input, env: ENVIRONMENT }));
  if (!outcome.succeeded) throw new Error(outcome.complaint);

  const frames = framesIn(outcome.output);
  const fault = frames.find(({ rule }) => rule === undefined);
  if (fault) throw new Error(fault.error ?? wordsOf(fault.message));
  return frames;
}
