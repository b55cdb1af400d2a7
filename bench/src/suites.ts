import path from "node:path";
import { cold, configure, ESLINT, LINTED, linting } from "./commands.js";
import { lintedConfig, SINGLE_FILES } from "./configs.js";
import { compare } from "./measure.js";
import { copyRxjs, installTools, write } from "./projects.js";
import { judged, printTable } from "./table.js";

const SINGLE_FILE_LIMIT = 1.5;
const SCALE = { copies: 10, limit: 12 };

export async function benchSingleFiles(cwd: string, runs: number): Promise<void> {
  const rows = [["", "Plugin alone", "Our config", "Ratio"]];
  installTools(cwd);
  for (const { name, text, config } of SINGLE_FILES) {
    write(cwd, { [name]: text, "alone.config.mjs": config, "eslint.config.mjs": lintedConfig(true) });
    const { alone, ours } = await compare(
      {
        alone: linting(cwd, ESLINT, "alone", "--config", "alone.config.mjs", name),
        ours: linting(cwd, ESLINT, "ours", name),
      },
      runs,
    );
    const ratio = judged({ figure: ours.seconds / alone.seconds, limit: SINGLE_FILE_LIMIT });
    rows.push([name, `${alone.seconds.toFixed(2)} s`, `${ours.seconds.toFixed(2)} s`, ratio]);
  }
  printTable("One file through eslint", rows);
}

export async function benchScale(folder: string, runs: number): Promise<void> {
  const [small = "", large = ""] = [1, SCALE.copies].map((copies) => {
    const cwd = path.join(folder, String(copies));
    copyRxjs(cwd, copies);
    configure(cwd);
    return cwd;
  });
  const { once, tenfold } = await compare(
    { once: cold(linting(small, LINTED, "cold")), tenfold: cold(linting(large, LINTED, "cold")) },
    runs,
  );
  printTable(`rxjs ${SCALE.copies} times over`, [
    ["", "Once", "Tenfold", "Ratio"],
    [
      "linted, cold",
      `${once.seconds.toFixed(2)} s`,
      `${tenfold.seconds.toFixed(2)} s`,
      judged({ figure: tenfold.seconds / once.seconds, limit: SCALE.limit }),
    ],
  ]);
}
