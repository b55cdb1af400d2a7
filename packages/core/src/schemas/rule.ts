import type { AST, Rule } from "eslint";
import type { Context } from "../context.js";
import { lazyModule } from "../loading/lazy-module.js";
import type { Layer } from "../scope.js";
import type * as Checking from "./checking.js";
import type { DataDocument, SchemaSettings } from "./types.js";

const SETTINGS_KEY = "linted/schemas";

const loadChecking = lazyModule<typeof Checking>(import.meta.url, "./checking.js");

function isRemoteReference(reference: string): boolean {
  return /^https?:/iu.test(reference);
}

/** Hands the `schemas` and `remoteSchemas` options to a scope's schema rule. */
export function schemaLayer({ project: { root }, settings }: Context): Layer {
  const schemaSettings: SchemaSettings = {
    root,
    byGlob: Object.entries(settings.schemas),
    remote: settings.remoteSchemas,
  };
  return { purpose: "schemas", settings: { [SETTINGS_KEY]: schemaSettings } };
}

/** Makes the rule that checks a data language against JSON Schemas. The validator loads when a file has a schema. */
export function schemaRule(documentsIn: (context: Rule.RuleContext) => readonly DataDocument[]): Rule.RuleModule {
  return {
    meta: {
      type: "problem",
      docs: { description: "Require data to fit the JSON Schema that the file or the `schemas` option names" },
      schema: [],
      messages: { problem: "{{problem}}" },
    },
    create: (context) => ({
      Program() {
        const settings = (context.settings[SETTINGS_KEY] as SchemaSettings | undefined) ?? {
          root: context.cwd,
          byGlob: [],
          remote: false,
        };
        const isWanted = ({ declared }: DataDocument): boolean =>
          declared !== undefined && (settings.remote || !isRemoteReference(declared.reference));
        const documents = documentsIn(context).filter((document) => settings.byGlob.length > 0 || isWanted(document));
        if (documents.length === 0) return;

        const locate = ([start, end]: AST.Range): AST.SourceLocation => ({
          start: context.sourceCode.getLocFromIndex(start),
          end: context.sourceCode.getLocFromIndex(end),
        });
        for (const { range, problem } of loadChecking().check(context.filename, documents, settings)) {
          context.report({ loc: locate(range), messageId: "problem", data: { problem } });
        }
      },
    }),
  };
}
