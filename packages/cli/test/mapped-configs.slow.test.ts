import { createProject, eslint, linted, preloading } from "@linted/testkit";
import { expect, it } from "vitest";

const SOURCES = {
  "a.js": "debugger;\n",
  "a.ts": "export const a: any = 1;\n",
  "a.json": '{ "a": 1, "a": 2 }\n',
  "a.html": "<script>debugger;</script>\n",
};

/** Each maps a config, and is tried in a package of its own, whose config is loaded while the files are listed. */
const MAPPINGS = {
  spread: `config => ({
    ...config,
    ...config.plugins && { plugins: { ...config.plugins } },
    ...config.languageOptions && { languageOptions: { ...config.languageOptions } },
    ...config.settings && { settings: { ...config.settings } },
  })`,
  "partly-spread": `(config, index) => (config.plugins && index % 2 ? { ...config, plugins: { ...config.plugins } } : config)`,
  options: `config => (config.languageOptions ? { ...config, languageOptions: { ...config.languageOptions } } : config)`,
  warnings: `config => (config.rules ? { ...config, rules: Object.fromEntries(Object.entries(config.rules).map(
    ([id, entry]) => [id, [entry].flat()[0] === "error" ? ["warn", ...entry.slice(1)] : entry])) } : config)`,
  renamed: `config => Object.assign(config, { name: "ours" }, config.files && { files: [...config.files, "none.txt"] })`,
  processors: `config => (config.processor ? { ...config, processor: {
    supportsAutofix: true,
    preprocess: (...all) => config.processor.preprocess(...all),
    postprocess: (...all) => config.processor.postprocess(...all).map(found => ({ ...found, severity: 1 })),
  } } : config)`,
};

it("reports what eslint does under configs that copy or map ours, cold and warm", () => {
  const files = Object.entries(MAPPINGS).flatMap(([name, mapping]) => [
    ...Object.entries(SOURCES).map(([file, text]) => [`${name}/${file}`, text]),
    [
      `${name}/eslint.config.js`,
      `
      import { defineConfig } from "eslint/config";
      import linted from "linted";
      async function build() {
        await new Promise(resolve => setTimeout(resolve, 5));
        const options = { format: false, typeAware: false, ignores: ["eslint.config.js"] };
        return defineConfig({ extends: [linted(options).map(${mapping})] });
      }
      export default build();`,
    ],
  ]);
  const folder = createProject({ files: Object.fromEntries(files) });
  const [expected, ...ours] = [eslint, linted, linted]
    .map((command) => command(folder, "-f json"))
    .map(({ stdout, stderr }) =>
      JSON.parse(stdout || stderr)
        .flatMap(({ filePath, messages }) =>
          messages.map(({ ruleId, severity }) => `${filePath} ${ruleId} ${severity}`),
        )
        .sort(),
    );
  expect(expected).toHaveLength(Object.keys(MAPPINGS).length * Object.keys(SOURCES).length);
  expect(ours).toEqual([expected, expected]);
});

it("shows a config the real plugins while it loads", () => {
  const config = `linted({ format: false }).map((config) => {
    if (config.plugins?.jsonc && !Object.keys(config.plugins.jsonc.rules).includes("indent")) throw new Error("No rules");
    return config;
  })`;
  expect(linted(createProject({ config, files: { "a.json": "{}\n" } }), "a.json")).toMatchObject({
    status: 0,
    stderr: "",
  });
});

it("loads no plugin while nothing changes, also under a config that maps one above it", () => {
  const nodeFlags = preloading(`
    import { createRequire } from "node:module";
    process.on("exit", () => console.error(Object.keys(createRequire(process.cwd() + "/").cache).join("\\n")));
  `);
  const folder = createProject({
    files: {
      ...SOURCES,
      "inner/a.ts": SOURCES["a.ts"],
      "inner/eslint.config.js": `import outer from "../eslint.config.js"; export default outer.map(${MAPPINGS.warnings});`,
    },
  });
  const [cold, warm] = [1, 2].map(() => linted(folder, "-f json", { nodeFlags }));
  expect(cold?.stderr).toContain("eslint-plugin");
  expect(warm?.stderr).not.toContain("eslint-plugin");
  expect(warm?.stdout).toBe(cold?.stdout);
});
