import { correctness, createFactory, defineScope } from "@linted/core";
import { temporaryFolder, writeFiles } from "@linted/testkit";
import { ESLint } from "eslint";
import { describe, expect, it, vi } from "vitest";
import { toyScopes, typed } from "./toy-scopes.js";

const plugin = { rules: { a: { meta: { schema: false }, create: () => ({}) } } };
const frame = defineScope({
  name: "frame",
  extends: typed,
  addsTo: ["base", "typed", "spec"],
  extensions: ["js", "ts"],
  plugins: { frame: () => plugin as never },
  defaults: { "frame/a": correctness() },
});
const load = vi.fn(() => frame);
const factory = createFactory(toyScopes, { frame: { load } });

async function configFor(file: string, options: object, isConstructed = false) {
  const root = temporaryFolder();
  const overrideConfig = isConstructed ? new factory({ root, ...options }).configs : factory({ root, ...options });
  return new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig }).calculateConfigForFile(file);
}

describe("an optional scope", () => {
  it("is off and not loaded unless it is named", async () => {
    load.mockClear();
    const configs = [
      await configFor("a.ts", {}),
      await configFor("a.ts", { frame: false }),
      await configFor("a.ts", {}, true),
    ];
    expect(configs.map(({ rules }) => rules["frame/a"])).toEqual([undefined, undefined, undefined]);
    expect(load).not.toHaveBeenCalled();
  });

  it("leaves its prefix to the user's own plugin while it is off", async () => {
    const { rules } = await configFor("a.ts", { rules: { "frame/b": "off" } });
    expect(rules["frame/b"]).toEqual([0]);
  });

  it("is offered for a misspelt key", () => {
    expect(() => factory({ frmae: true } as never)).toThrow('Did you mean "frame"?');
  });

  it("names all of its missing peers in one command", () => {
    const root = temporaryFolder();
    writeFiles(root, { "pnpm-lock.yaml": "" });
    const needy = defineScope({ name: "needy", extensions: ["n"], peers: { "absent-one": "1", "absent-two": "0.2" } });
    expect(() => createFactory([needy])({ root })).toThrow("Run: pnpm add -D absent-one@1 absent-two@0.2");
  });
});

describe("a scope that adds to others", () => {
  it("leaves them their parser and their overrides, and has its own on top", async () => {
    const options = {
      base: { rules: { "base/a": "warn" } },
      frame: { files: ["src/**"], rules: { "frame/a": "warn" } },
    };
    const [inside, outside] = [await configFor("src/a.js", options), await configFor("lib/a.js", options)];
    expect(inside).toMatchObject({ settings: { parser: "base" }, rules: { "base/a": [1, "base"], "frame/a": [1] } });
    expect(inside.rules["typed/unused"]).toBeUndefined();
    expect(outside.rules["base/a"]).toEqual([1, "base"]);
    expect(outside.rules["frame/a"]).toBeUndefined();
  });

  it("lints the files itself where they are off", async () => {
    const config = await configFor("a.ts", { frame: true }, true);
    expect(config).toMatchObject({ settings: { parser: "typed" }, rules: { "frame/a": [2] } });
  });
});
