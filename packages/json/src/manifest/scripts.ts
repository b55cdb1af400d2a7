import path from "node:path";
import { describeMissingScript, scriptCallsIn } from "@linted/core/references";
import { keyOf, propertiesOf, stringOf } from "../parser/nodes.js";
import { type Fault, fieldOf, type Manifest } from "./manifest.js";

const COMMENT_KEY = /^(?:\/\/|#|_*comment)/u;

export function scriptFaults(manifest: Manifest): Fault[] {
  const { file, text, project } = manifest;
  const read = (wanted: string): string | undefined => (wanted === file ? text : project.read(wanted));
  return propertiesOf(fieldOf(manifest, "scripts"))
    .filter((script) => !COMMENT_KEY.test(keyOf(script)))
    .flatMap(({ value: node }) =>
      scriptCallsIn(stringOf(node) ?? "")
        .flatMap((call) => describeMissingScript(project, path.join(file, "..", call.folder), call, read) ?? [])
        .map((message) => ({ node, message })),
    );
}
