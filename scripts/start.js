// Runs the linted command of this checkout: on the given folder, or on the example.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const FINDINGS = 1;

const inRepository = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const words = process.argv.slice(2);
const isExample = words.length === 0;

const { status } = spawnSync(process.execPath, [inRepository("packages/linted/dist/bin.js"), ...words], {
  stdio: "inherit",
  // npm moves to the repository's root, and the user's paths start where they stood.
  cwd: isExample ? inRepository("example") : process.env.INIT_CWD,
});

if (isExample && status === FINDINGS) {
  console.log("The example has these faults on purpose. For your own code: npm start -- <folder>");
} else process.exitCode = status ?? 2;
