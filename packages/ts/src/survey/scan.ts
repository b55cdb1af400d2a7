import { loadCompiler } from "../compiler.js";
import type { Outline } from "./outline.js";

const ts = loadCompiler();

const REQUIRING = /\brequire\s*\(\s*$/u;
const LONGEST_LEAD = 40;

// The scanner does not tell whether a file declares globals. To take one for such a file by mistake only costs time.
const REACHES_OUT = /\bdeclare\s+(?:global|module)\b|\bas\s+namespace\b|<reference\s+lib\b/u;
const IS_MODULE = /^(?:export|import)\b/mu;

/**
 * The outline of an installed declaration file, from the compiler's own scanner. There are thousands of those, and this
 * takes a third of the time of a parse.
 */
export function scannedOutline(text: string): Outline {
  const { importedFiles, referencedFiles, typeReferenceDirectives, ambientExternalModules = [] } = ts.preProcessFile(text);
  const imports = importedFiles.map(({ fileName: specifier, pos }) => {
    const isRequired = REQUIRING.test(text.slice(Math.max(pos - LONGEST_LEAD, 0), pos));
    return { specifier, entry: isRequired ? ("require" as const) : undefined };
  });
  const [path = [], types = []] = [referencedFiles, typeReferenceDirectives].map((references) => references.map(({ fileName }) => fileName));
  const declaresGlobals = REACHES_OUT.test(text) || !IS_MODULE.test(text);
  return { imports, references: { lib: [], path, types }, ambientModules: ambientExternalModules, declaresGlobals };
}
