#!/usr/bin/env node
import { createRequire } from "node:module";
import { run } from "@linted/cli";
import factory, { optionalScopes, scopes } from "./index.js";

const { version } = createRequire(import.meta.url)("../package.json") as { version: string };

process.exitCode = await run({ factory, scopes, optionalScopes, version });
