import { aFunction, aText, type Check, isRecord, listOf, OptionError, recordOf, shape, verify } from "./checks.js";
import { projectFields } from "./schema.js";

const RESERVED_NAMES = new Set(["ignores", "rules", ...Object.keys(projectFields(new Set()))]);

const aName: Check = {
  expected: "a lower-case word that is not already an option",
  fits: (value) => typeof value === "string" && /^[a-z][\w-]*$/u.test(value) && !RESERVED_NAMES.has(value),
};

const someExtensions = listOf("an array of file extensions", {
  expected: 'an extension without its dot, such as "toml"',
  fits: (value) => typeof value === "string" && /^[\w-][\w.-]*$/u.test(value),
});

const aDecision: Check = {
  expected: 'a decision, such as correctness() or off("why")',
  fits: (value) => isRecord(value) && ("category" in value || "reason" in value),
};

export const aScope: Check = {
  expected: "a scope made by defineScope",
  fits: (value) => isRecord(value) && "defaults" in value,
};

const globList = listOf("an array of globs", aText("a glob"));

const somePeers = recordOf("an object of packages and their versions", aText("a version"));

const aDefinition = shape({
  name: aName,
  extends: aScope,
  extensions: someExtensions,
  extensionsSince: recordOf("an object of editions and the file extensions that they add", someExtensions),
  files: globList,
  generated: globList,
  typedFiles: globList,
  surveyTypes: aFunction,
  language: aText("an ESLint language id"),
  addsTo: listOf("an array of scope names", aName),
  peers: somePeers,
  oldestPeers: somePeers,
  plugins: recordOf("an object of plugin loaders", { ...aFunction, expected: "a function that returns the plugin" }),
  defaults: recordOf("an object of decisions", aDecision),
  exemptions: aFunction,
  layers: aFunction,
  lends: aFunction,
  safeguards: aFunction,
  screening: { expected: "{ screens, compared }", fits: (value) => isRecord(value) && isRecord(value.screens) },
  embeds: listOf("an array of embeddings", { expected: "{ scope, layers }", fits: isRecord }),
});

export function checkDefinition(definition: unknown): void {
  verify(definition, aDefinition, "defineScope");
  const { name, extensions } = definition as Record<string, unknown>;
  verify(name, aName, "defineScope.name");
  verify(extensions, someExtensions, "defineScope.extensions");
  if ((extensions as unknown[]).length === 0) {
    throw new OptionError('"defineScope.extensions" is empty. Name at least one file type.');
  }
}
