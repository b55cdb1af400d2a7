import path from "node:path";
import type { Plan } from "@linted/core";
import { withoutBom } from "@linted/core/internal";
import { type Carried, carry } from "./carry.js";
import { type Addition, configText, originComment } from "./config-text.js";
import { isCommonJs, type Placement, rewrite, withOwnExport } from "./flat/rewrite.js";
import { type Module, parseModule } from "./flat/syntax.js";
import { globOf } from "./globs.js";
import { joined, type OldConfig } from "./old-config.js";
import type { FlatConfig } from "./readers/flat-config.js";
import { type Carrying, emptyNotes, type Notes } from "./rules/carry-rules.js";
import type { RuleBook } from "./rules/rule-book.js";

/** One way to write the new config. */
export interface Proposal {
  readonly carried: Carried;
  readonly notes: Notes;
  /** Whether it is of no use unless linted's parsers read the files. */
  readonly needsParsers: boolean;
  /** Whether it runs code of the old config. */
  readonly keepsCode: boolean;
  readonly render: (addition: Addition) => string;
}

export interface Project {
  readonly plan: Plan;
  readonly book: RuleBook;
  readonly legacy: OldConfig;
}

const MODULE_SYNTAX = /^\s*(?:import\s*[\w"'*{]|export\s)/mu;

function startCarrying({ plan, book }: Project): Carrying {
  const formatter = plan.project.formatters.findLast(({ folder }) => folder === "")?.name;
  return { book, notes: emptyNotes(), formatter };
}

/** `strict` asks opposite things of scripts and of modules, so it has to know what the files are. */
function sourceTypeConfigs({ entries, sourceType }: OldConfig, { project }: Plan): object[] {
  const checksStrict = entries.some(({ rules }) => (rules.strict?.[0] ?? "off") !== "off");
  if (!checksStrict || sourceType === undefined) return [];
  const modules = project.files.filter((file) => file.endsWith(".js") && MODULE_SYNTAX.test(project.read(file) ?? ""));
  const isModulePackage = project.manifests.findLast(({ folder }) => folder === "")?.fields.type === "module";
  return modules.length > 0 || isModulePackage ? [] : [{ files: [globOf(["js"])], languageOptions: { sourceType } }];
}

/** A config that is written anew from the data of old ones. */
export async function proposalFromData(old: OldConfig, project: Project, asCommonJs = false): Promise<Proposal> {
  const carrying = startCarrying(project);
  const carried = await carry(old, project.plan.project.root, carrying, ["linted"]);
  return {
    carried: { ...carried, configs: [...sourceTypeConfigs(old, project.plan), ...carried.configs] },
    notes: carrying.notes,
    needsParsers: false,
    keepsCode: false,
    render: (addition) => configText(addition, asCommonJs, originComment(project.legacy.sources)),
  };
}

/** The files that the old config did not lint, and that linted will. */
function excludedTypes({ types }: FlatConfig, { plan, book }: Project): string[] {
  const present = new Set(plan.project.files.map((file) => path.extname(file).slice(1)));
  const alwaysLinted = ["js", "mjs", "cjs"];
  const newScripts = book.scriptTypes.filter(
    (type) => present.has(type) && ![...types, ...alwaysLinted].includes(type),
  );
  return [...newScripts, ...book.otherTypes];
}

/** The globals of every script need no mention. */
function withoutKnownGlobals(old: OldConfig, { stacks }: Plan): OldConfig {
  const layers = stacks[0]?.layers.filter(({ isWhole }) => isWhole) ?? [];
  const known = new Set(layers.flatMap(({ languageOptions }) => Object.keys(languageOptions?.globals ?? {})));
  const entries = old.entries.map((entry) => {
    const globals = Object.entries(entry.globals ?? {}).filter(([name]) => !known.has(name) && !(name in globalThis));
    return { ...entry, globals: Object.fromEntries(globals) };
  });
  return { ...old, entries };
}

function parsed(text: string): Module | undefined {
  try {
    return withOwnExport(parseModule(withoutBom(text).replaceAll("\r\n", "\n")));
  } catch {
    return undefined;
  }
}

/** The ways to rewrite a flat config, from the one that drops the most of it to the one that cannot clash with it. */
export async function* proposalsFromFlat(flat: FlatConfig, text: string, project: Project): AsyncGenerator<Proposal> {
  const { book, plan, legacy } = project;
  const module = parsed(text);
  // Files of other languages, such as Vue's, still need the presets.
  const hasOtherLanguages = flat.types.some((type) => ![...book.scriptTypes, ...book.otherTypes].includes(type));
  const ways: [boolean, Placement][] = [
    [true, "in-place"],
    [true, "after-presets"],
    [false, "after-presets"],
  ];

  for (const [dropsPresets, placement] of ways.filter(([drops]) => !drops || !hasOtherLanguages)) {
    const carrying = startCarrying(project);
    const request = {
      ...carrying,
      dropsPresets,
      placement,
      isPromise: flat.isPromise,
      excludedTypes: excludedTypes(flat, project),
    };
    const rewritten = module && rewrite({ ...request, module });
    if (!rewritten) break;
    const carried = await carry(legacy, plan.project.root, carrying, rewritten.names);
    yield {
      carried,
      notes: carrying.notes,
      needsParsers: placement === "in-place",
      keepsCode: true,
      render: rewritten.render,
    };
  }

  const proposal = await proposalFromData(
    joined([withoutKnownGlobals(flat, plan), legacy]),
    project,
    module && isCommonJs(module),
  );
  const what = `the code of ${flat.sources.join("")}`;
  proposal.notes.omissions.push({ what, why: "it does not load beside linted, so its rules were copied as data" });
  yield proposal;
}
