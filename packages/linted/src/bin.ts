#!/usr/bin/env node
import { createRequire } from "node:module";
import { run } from "@linted/cli";
import factory, { optionalScopes, scopes } from "./index.js";

const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
const factoryUrl = new URL("index.js", import.meta.url).href;

process.exitCode = await run({ factory, factoryUrl, scopes, optionalScopes, version });
