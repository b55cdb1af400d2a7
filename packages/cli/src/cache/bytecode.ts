import Module from "node:module";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import { stampOf } from "@linted/core/internal";
import { statOf } from "../io/paths.js";
import { compileWith } from "../upstream/module-compiler.js";
import { digestOf } from "./digest.js";
import { isSettled } from "./disk.js";
import { openByteStore } from "./store.js";

/** It takes a fifth of a second to parse, which is much of a run after an edit. */
const COMPILER = /[/\\]typescript[/\\]lib[/\\]typescript\.js$/u;

/** It stands before the bytecode in the store. V8 itself compares little but the length of the code. */
function versionOf(file: string): Buffer {
  return Buffer.from(digestOf(file, stampOf(statOf(file)), cachedDataVersionTag()));
}

/** Keeps the compiler's bytecode, as Node itself does from version 22 on. The returned function saves it. */
export function keepBytecode(root: string): () => void {
  if ("enableCompileCache" in Module) return () => undefined;
  const store = openByteStore(root, "bytecode", []);
  let unsaved: { readonly version: Buffer; readonly script: Script } | undefined;

  const stop = compileWith(COMPILER, (code, filename) => {
    const [version, stored] = [versionOf(filename), store.read()];
    const cachedData = stored?.subarray(0, version.length).equals(version)
      ? stored.subarray(version.length)
      : undefined;
    const script = new Script(code, { filename, cachedData });
    if (!cachedData && isSettled(filename)) unsaved = { version, script };
    return script;
  });

  return () => {
    stop();
    if (unsaved) store.write(Buffer.concat([unsaved.version, unsaved.script.createCachedData()]));
  };
}
