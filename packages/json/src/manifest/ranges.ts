import { lazyModule } from "@linted/core";
import { correctionOf, didYouMean } from "@linted/core/references";
import type { validRange } from "semver";
import { keyOf, propertiesOf, stringOf } from "../parser/nodes.js";
import { type Fault, fieldOf, type Manifest, PLACEHOLDER } from "./manifest.js";

const loadValidRange = lazyModule<typeof validRange>(import.meta.url, "semver/ranges/valid.js");

const FIELDS = ["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"];
const PACKAGE_NAME = /^[@a-z\d]/iu;

/** Nearly all are of this kind, and need no library. */
const PLAIN_RANGE = /^[\^~]?\d+\.\d+\.\d+$/u;
/** npm takes any word for a tag, but nobody names one like a version. */
const TAG = /^(?!v?[\d.]+$)\w[\w.-]*$/u;
const PATH_OR_REPOSITORY = /^\.{1,2}$|[/\\]|^[\w.-]+@[\w.-]+:/u;
const PROTOCOL = /^(?<protocol>[a-z][\w+.-]*):(?<rest>.*)$/iu;
/** Plugins and registries add protocols, so only a slip in one of the long ones is certain. */
const LONG_PROTOCOLS = ["catalog", "github", "workspace"];

function describeFault(range: string): string | undefined {
  const { protocol, rest = "" } = PROTOCOL.exec(range)?.groups ?? {};
  if (protocol === "npm") return describeFault(/.@(?<range>.*)/u.exec(rest)?.groups?.range ?? "*");
  if (protocol !== undefined) {
    const meant = [...LONG_PROTOCOLS, "gitlab"].includes(protocol) ? undefined : correctionOf(protocol, LONG_PROTOCOLS);
    return meant && `"${protocol}:" is no protocol.${didYouMean(`${meant}:`)}`;
  }
  if ([PLAIN_RANGE, TAG, PATH_OR_REPOSITORY, PLACEHOLDER].some((pattern) => pattern.test(range))) return undefined;
  if (loadValidRange()(range, { loose: true }) !== null) return undefined;
  const version = /\d+(?:\.\d+){0,2}/u.exec(range)?.[0];
  return `"${range}" is no version range, tag or source.${didYouMean(version && `^${version}`)}`;
}

export function rangeFaults(manifest: Manifest): Fault[] {
  return FIELDS.flatMap((field) => propertiesOf(fieldOf(manifest, field)))
    .filter((dependency) => PACKAGE_NAME.test(keyOf(dependency)))
    .flatMap(({ value: node }) => {
      const range = stringOf(node);
      const message =
        range === undefined ? 'A version range is a string, such as "^1.2.0".' : describeFault(range.trim());
      return message === undefined ? [] : [{ node, message }];
    });
}
