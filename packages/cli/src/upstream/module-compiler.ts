import Module, { createRequire } from "node:module";
import path from "node:path";
import type { Script } from "node:vm";

type Compile = (this: Module, text: string, filename: string, ...rest: unknown[]) => unknown;

type ModuleBody = (...values: unknown[]) => unknown;

type ScriptMaker = (code: string, filename: string) => Script;

/**
 * Has `require` run some CommonJS modules as scripts of ours, until the returned function is called. They must not call
 * `import()`.
 */
export function compileWith(modules: RegExp, scriptOf: ScriptMaker): () => void {
  const loader = Module.prototype as unknown as { _compile: Compile };
  const { _compile: compile } = loader;
  loader._compile = function compileAsScript(text, filename, ...rest) {
    if (!modules.test(filename)) return compile.call(this, text, filename, ...rest);
    const body = scriptOf(Module.wrap(text), filename).runInThisContext() as ModuleBody;
    return body.call(this.exports, this.exports, createRequire(filename), this, filename, path.dirname(filename));
  };
  return () => {
    loader._compile = compile;
  };
}
