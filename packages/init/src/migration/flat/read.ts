import type { CallExpression, Node, ObjectExpression } from "@babel/types";
import { Code, toSource } from "../../text/source.js";
import { intersected } from "../globs.js";
import type { Block, Files, OldConfig, Omission, Reach, Reference } from "../old-config.js";
import { packageOf, specifierOf } from "../packages.js";
import { isText } from "../readers/values.js";
import { fieldsOf, rulesOf, type Source } from "./objects.js";
import { bare, codeOf, commentOn, keyOf, literalOf, textOf, valueAt } from "./syntax.js";

/** The functions whose arguments are a list of configs. */
const LIST_MAKERS = new Set(["config", "defineConfig", "defineFlatConfig", "composer", "fixupConfigRules"]);

/** A composer's methods that take more configs. */
const ADDERS = new Set(["append", "prepend", "concat"]);

const CONFIG_KEYS = new Set(
  "name files ignores extends rules plugins settings languageOptions linterOptions language processor".split(" "),
);

const isGlobs = (value: unknown): value is string[] => Array.isArray(value) && value.flat().every(isText);

/** Sorts the parts of a flat config's text by who wrote them. What it cannot see through stays, as the team's. */
export class FlatReader {
  private readonly entries: (Block | Reference)[] = [];
  private readonly ignores: string[] = [];
  private readonly presets: string[] = [];
  private readonly uses: string[] = [];
  private readonly omissions: Omission[] = [];

  public constructor(private readonly source: Source) {}

  public read(exported: Node): OldConfig {
    this.item(exported, {});
    const { entries, ignores, presets, uses, omissions } = this;
    return { sources: [], entries, ignores, presets, uses, omissions };
  }

  private item(written: Node, reach: Reach): void {
    const { bindings, module } = this.source;
    const node = bindings.valueOf(written);
    const comment = commentOn(module, written);
    if (node.type === "ArrayExpression") this.items(node.elements, reach);
    else if (node.type === "ObjectExpression") this.object(node, reach, comment);
    else if (node.type !== "CallExpression" || !this.call(node, reach)) this.refer(bare(written), reach, comment);
  }

  private items(nodes: readonly (Node | null)[], reach: Reach): void {
    for (const node of nodes) if (node && !/Literal|Function/u.test(node.type)) this.item(node, reach);
  }

  private refer(node: Node, reach: Reach, comment?: string, key: "extends" | "rules" = "extends"): void {
    const { bindings, module, isPromise, authorOf } = this.source;
    const specifier = bindings.originOf(node)?.packageName ?? ".";
    // It only turns rules off, which those before it may still need.
    const isNeeded =
      packageOf(specifier) === "eslint-config-prettier" && this.entries.some((each) => "isTeams" in each);
    const author = isNeeded ? "plugin" : authorOf(specifier);
    if (author === "preset") {
      this.presets.push(packageOf(specifier));
      return;
    }
    const waits = isPromise && key === "extends" && author !== "plugin" && node.type !== "ObjectExpression";
    const code = new Code((waits ? "await " : "") + codeOf(module, node).text);
    this.entries.push({
      ...reach,
      comment,
      isTeams: author === "team",
      content: { [key]: key === "rules" ? code : [code] },
    });
  }

  /** Whether it could see through the call. */
  private call(node: CallExpression, reach: Reach): boolean {
    const { bindings, module, authorOf } = this.source;
    const { callee, arguments: given } = node;
    const { packageName = ".", steps = [] } = bindings.originOf(callee) ?? {};
    const name = steps.at(-1) ?? "";
    const author = authorOf(packageName);
    const [first, ...rest] = given;
    const literal = literalOf(first && bindings.valueOf(first));

    if (author === "team") return false;
    if (packageName === "@eslint/eslintrc") return this.compat(node, name, reach);
    if (/^(?:globalIgnores|includeIgnoreFile)$/u.test(name)) {
      if (isGlobs(literal)) this.ignores.push(...literal);
      else this.entries.push({ isTeams: false, content: { extends: [codeOf(module, node)] } });
    } else if (callee.type === "MemberExpression" && callee.object.type === "CallExpression" && name !== "map") {
      this.item(callee.object, reach);
      if (ADDERS.has(name) || name === "override") this.items(given, reach);
      else this.omissions.push({ what: `.${name}()`, why: "it changed a preset by code" });
    } else if (LIST_MAKERS.has(name) && author !== "framework") {
      this.items(given, reach);
    } else if (packageName.includes(".nuxt/")) {
      // ESLint allows one plugin of a name, and linted has the layout.
      const withoutLayout = this.source.oldPrefixes.includes("@stylistic") ? '.removePlugins("@stylistic")' : "";
      const content = { extends: [new Code(`await ${textOf(module, callee)}()${withoutLayout}`)] };
      this.entries.push({ ...reach, isTeams: false, content });
      this.items(given, reach);
    } else if (author === "preset") {
      this.presets.push(packageOf(packageName));
      const options = first && bindings.valueOf(first);
      if (options?.type === "ObjectExpression") this.options(options, reach, packageOf(packageName));
      this.items(options?.type === "ObjectExpression" ? rest : given, reach);
    } else {
      return false;
    }
    return true;
  }

  /** `FlatCompat`, whose `extends` names presets as an `.eslintrc` does. */
  private compat({ callee, arguments: given }: CallExpression, method: string, reach: Reach): boolean {
    const object = method === "config" && given[0]?.type === "ObjectExpression" ? given[0] : undefined;
    const names = object ? [literalOf(valueAt(object, "extends")) ?? []].flat() : given.map(literalOf);
    const isPlain = object?.properties.every((each) => /^(?:extends|rules|settings)$/u.test(keyOf(each) ?? ""));
    if (callee.type !== "MemberExpression" || !names.every(isText) || !(isPlain ?? method === "extends")) {
      this.entries.push({ ...reach, isTeams: true, content: { extends: [this.callOf(callee, given)] } });
      return true;
    }
    for (const name of names) {
      const author = name.startsWith("eslint:") ? "preset" : this.source.authorOf(specifierOf(name));
      const code = new Code(`${textOf(this.source.module, callee.object)}.extends(${toSource(name)})`);
      if (author === "preset") this.presets.push(name);
      else this.entries.push({ ...reach, isTeams: author === "team", content: { extends: [code] } });
      if (author !== "preset") this.uses.push(packageOf(specifierOf(name)));
    }
    if (object) this.block(object, reach);
    return true;
  }

  private callOf(callee: Node, given: readonly Node[]): Code {
    const { module } = this.source;
    return new Code(`${textOf(module, callee)}(${given.map((each) => codeOf(module, each).text).join(", ")})`);
  }

  /** The options of a preset, among which are the team's ignores and rules. */
  private options(node: ObjectExpression, reach: Reach, preset: string): void {
    if (valueAt(node, "files") ?? valueAt(node, "extends")) {
      this.object(node, reach);
      return;
    }
    for (const property of node.properties) {
      const key = keyOf(property) ?? textOf(this.source.module, property);
      const value = valueAt(node, key);
      const overrides = value?.type === "ObjectExpression" ? valueAt(value, "overrides") : undefined;
      if (key === "ignores") this.object({ ...node, properties: [property] }, {}, undefined, value);
      else if (overrides) this.entries.push({ ...reach, ...this.rules(overrides, reach) });
      else if (!CONFIG_KEYS.has(key)) this.omissions.push({ what: key, why: `it is an option of ${preset}` });
    }
    this.block(node, reach);
  }

  private object(node: ObjectExpression, outer: Reach, comment?: string, globs?: Node): void {
    const { bindings, module } = this.source;
    const [files, ignores] = ["files", "ignores"].map((key) => {
      const value = valueAt(node, key);
      return value && (literalOf(bindings.valueOf(value)) ?? value);
    });
    const isPlain = node.properties.every((each) => CONFIG_KEYS.has(keyOf(each) ?? "") || this.isPreset(each));
    if (!isPlain || !isGlobs(files ?? []) || !isGlobs(ignores ?? [])) {
      const code = globs ? { ignores: codeOf(module, globs) } : codeOf(module, node);
      this.entries.push({ ...outer, comment, isTeams: true, content: { extends: [code] } });
      return;
    }
    if (isGlobs(ignores) && node.properties.every((each) => /^(?:ignores|name)$/u.test(keyOf(each) ?? ""))) {
      this.ignores.push(...ignores);
      return;
    }
    const reach = {
      files: intersected(outer.files, files as Files | undefined),
      ignores: [...(outer.ignores ?? []), ...(isGlobs(ignores) ? ignores : [])],
    };
    this.items([...node.properties.filter((each) => this.isPreset(each)), valueAt(node, "extends") ?? null], reach);
    this.block(node, reach, comment);
  }

  private block(node: ObjectExpression, reach: Reach, comment?: string): void {
    const rules = valueAt(node, "rules");
    const fields = fieldsOf(node, this.source);
    this.entries.push({ ...reach, comment, fields, ...(rules ? this.rules(rules, reach) : { rules: {} }) });
  }

  private rules(node: Node, reach: Reach): Pick<Block, "ruleComments" | "rules"> {
    const { others, ...own } = rulesOf(node, this.source);
    for (const other of others) this.refer(other, reach, undefined, "rules");
    return own;
  }

  private isPreset(node: Node): boolean {
    const origin = node.type === "SpreadElement" ? this.source.bindings.originOf(node) : undefined;
    return origin !== undefined && this.source.authorOf(origin.packageName) === "preset";
  }
}
