import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { benchLongFiles } from "./long-files.js";
import { benchProject } from "./project.js";
import { copyBitsUi, copyFolder, copyRxjs } from "./projects.js";
import { benchScale, benchSingleFiles } from "./suites.js";

type Suite = (folder: string, runs: number, timesFormatting: boolean) => Promise<void>;

/** Short runs are noisy, and cheap to repeat. */
const SINGLE_FILE_REPEATS = 3;

function project(title: string, copy: (folder: string) => void): Suite {
  return async (folder, runs, timesFormatting) => {
    copy(folder);
    await benchProject(title, folder, { runs, timesFormatting });
  };
}

const SUITES = new Map<string, Suite>([
  ["rxjs", project("rxjs", copyRxjs)],
  ["bits-ui", project("bits-ui", copyBitsUi)],
  ["files", async (folder, runs) => benchSingleFiles(folder, runs * SINGLE_FILE_REPEATS)],
  ["scale", benchScale],
  ["long-files", benchLongFiles],
]);

function suiteOf(name: string): Suite {
  const known = SUITES.get(name);
  const source = path.resolve(process.env.INIT_CWD ?? ".", name);
  if (!known && !fs.statSync(source, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`"${name}" is neither a folder nor one of ${[...SUITES.keys()].join(", ")}.`);
  }
  return (
    known ??
    project(name, (folder) => {
      copyFolder(source, folder);
    })
  );
}

async function bench(scratch: string): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { runs: { type: "string", default: "3" }, formatting: { type: "boolean", default: false } },
    allowPositionals: true,
  });
  if (!/^[1-9]\d*$/u.test(values.runs)) throw new Error(`--runs takes a whole number from 1, not "${values.runs}".`);
  const suites = (positionals.length > 0 ? positionals : [...SUITES.keys()]).map(suiteOf);
  const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model ?? os.arch()}`;
  console.log(`Medians of ${values.runs}, on ${machine}, with Node ${process.version}`);
  for (const [index, suite] of suites.entries()) {
    await suite(path.join(scratch, String(index)), Number(values.runs), values.formatting);
  }
}

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "linted-bench-")));
try {
  await bench(scratch);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
