// Compiles the package in the working directory. Plain JavaScript, since it runs before anything is built.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

// TypeScript 6 and 7 both claim the `tsc` bin, and 7 compiles several times faster.
const compiler = fileURLToPath(new URL("../node_modules/typescript-native/bin/tsc", import.meta.url));

rmSync("dist", { recursive: true, force: true });
process.exitCode = spawnSync(process.execPath, [compiler], { stdio: "inherit" }).status ?? 1;
