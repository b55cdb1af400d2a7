#!/usr/bin/env node
// Compiles the package in the working directory with TypeScript 7, which is several times faster than 6.
// It is a package of its own so that pnpm never binds typescript-eslint, which needs 6, to this copy.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bundle } from "./bundle.js";

const compiler = fileURLToPath(new URL("node_modules/typescript/bin/tsc", import.meta.url));
const flags = process.argv.slice(2);
const emits = !flags.includes("--noEmit");

if (emits) rmSync("dist", { recursive: true, force: true });
process.exitCode = spawnSync(process.execPath, [compiler, ...flags], { stdio: "inherit" }).status ?? 1;
if (emits && process.exitCode === 0) await bundle();
