import path from "node:path";
import { svelteScope } from "@linted/svelte";
import { auditRules, createProject, type Files, lint, messagesIn, summarize, writeFiles } from "@linted/testkit";
import { ESLint, type Linter } from "eslint";
import plugin from "eslint-plugin-svelte";
import { describe, expect, it, onTestFinished, vi } from "vitest";

const FLOATING = "@typescript-eslint/no-floating-promises";
const STRICTEST = 'linted({ format: false, presets: ["strictest"] })';
const TSCONFIG = JSON.stringify({
  compilerOptions: { strict: true, module: "preserve", paths: { "$lib/*": ["./lib/*"] } },
});

const typed = (script: string, markup = "") => `<script lang="ts">\n${script}\n</script>\n${markup}\n`;
const plain = (script: string, markup = "") => `<script>\n${script}\n</script>\n${markup}\n`;

async function findingsIn(files: Files, uses: string[] = []) {
  const project = { config: STRICTEST, files: { "tsconfig.json": TSCONFIG, ...files }, uses: ["svelte", ...uses] };
  const { "tsconfig.json": _, ...results } = await lint(project);
  return Object.fromEntries(Object.entries(results).filter(([, messages]) => messages.length > 0));
}

it("decides every rule of eslint-plugin-svelte", () => {
  expect(auditRules("svelte", plugin.rules, svelteScope.defaults)).toEqual([]);
});

describe("sound code draws nothing", () => {
  it("in runes mode", async () => {
    expect(
      await findingsIn(
        {
          "Card.svelte": plain(
            "let { user, open = $bindable(false), children } = $props();\nlet total = $derived(user.items.length);\nlet cart = $state([]);\nlet box;\n" +
              "$effect(() => {\n  total;\n  box.focus();\n  fetch(user.url);\n});",
            "<details bind:open bind:this={box}>{user.name} {total} {cart.length} {@render children?.()}</details>",
          ),
          "Static.svelte": "<button onclick={event => fetch(event.target.value)}>Go</button>\n",
          "lib/List.svelte":
            `<script module lang="ts">\nexport interface Row {\n  id: string;\n}\n</script>\n` +
            `<script lang="ts" generics="T extends Row">\nimport type { Snippet } from "svelte";\n` +
            "let { rows, row, open = $bindable(false), onpick }: { rows: T[]; row: Snippet<[T]>; open?: boolean; onpick(row: T): void } = $props();\n" +
            "let timer: ReturnType<typeof setTimeout> | undefined = $state();\nlet box: HTMLElement | undefined = $state();\n" +
            "const isWaiting = $derived(timer !== undefined);\n</script>\n" +
            "{#each rows as item (item.id)}\n<button bind:this={box} onclick={() => { open = !open; timer = setTimeout(() => { onpick(item); }); }}>\n" +
            "{#if open && isWaiting}{@render row(item)}{/if}{box?.id}</button>\n{/each}\n",
          "Page.svelte": typed(
            'import List, { type Row } from "$lib/List.svelte";\nimport Card from "./Card.svelte";\nconst rows: Row[] = [{ id: "a" }];',
            "<Card user={{}} />\n<List {rows} onpick={picked => console.log(picked.id)}>\n{#snippet row(item)}{item.id.trim()}{/snippet}\n</List>",
          ),
          "rows.ts":
            'import type { Row } from "$lib/List.svelte";\n\nexport const idOf = (row: Row) => row.id.trim();\n',
          "cart.svelte.js": "export const cart = $state({ items: [] });\n",
          "count.svelte.ts": "export class Count {\n  value = $state(0);\n  twice = $derived(this.value * 2);\n}\n",
          "count.svelte.test.js": 'it("counts", () => {\n  const count = $state(0);\n  expect(count).toBe(0);\n});\n',
        },
        ["vitest"],
      ),
    ).toEqual({});
  });

  it("in the syntax of Svelte 4", async () => {
    const script = (type: (name: string) => string) =>
      `import { writable } from "svelte/store";\nexport let year${type("number")};\n` +
      `export let label = "";\nconst count = writable(0);\nlet list = [1];\nlet field${type("HTMLInputElement")};\n` +
      "$: next = year + $count;\n$: year, label, add();\n" +
      "function add() {\n  list.push(1);\n  list = list;\n  $count = 2;\n  field.focus();\n}";
    const markup =
      "<input bind:this={field} on:input={add} {...$$restProps} />{next}{#if $$slots.default}<slot {list} />{/if}";
    expect(
      await findingsIn({
        "Plain.svelte": plain(
          script(() => ""),
          markup,
        ),
        "Typed.svelte": typed(
          script((name) => `: ${name}`),
          markup,
        ),
      }),
    ).toEqual({});
  });

  it("where the parser knows less than Svelte's own tools", async () => {
    expect(
      await findingsIn({
        "Plain.svelte": plain("const { onpick, row } = $props();", "{@render row(onpick)}"),
        "Guesses.svelte": typed(
          'import Plain from "./Plain.svelte";',
          "<svelte:window ondrop={event => event.preventDefault()} />\n<Plain onpick={item => item.open()}>{#snippet row(item)}{item.id}{/snippet}</Plain>",
        ),
        "Generic.svelte":
          '<script lang="ts" generics="T">\nconst { value }: { value: T | undefined } = $props();\n</script>\n{value}\n',
        "routes/+page.svelte": typed(
          "const { data } = $props();\n$effect(() => {\n  void data;\n});",
          "{data.user.name}",
        ),
        "tags.svelte.js":
          "export function unique(tag) {\n  const seen = new Set();\n  seen.add(tag);\n  return [...seen];\n}\n",
      }),
    ).toEqual({});
  });

  it("in preprocessed styles", async () => {
    const styles = {
      scss: "$gap: 1px;\n// Spacing\n@mixin pad { padding: $gap; }\np { @include pad; &-x { margin: 0; } }",
      less: "@gap: 1px;\n.pad() { padding: @gap; }\np { .pad(); }",
      postcss: "p { @apply p-2 hover:bg-sky-700; }",
      sass: "p\n  margin: 0",
    };
    const files = Object.entries(styles).map(([lang, css]) => [
      `${lang}.svelte`,
      `<p>Hi</p>\n<style lang="${lang}">\n${css}\n</style>\n`,
    ]);
    expect(await findingsIn(Object.fromEntries(files))).toEqual({});
  });
});

describe("faults", () => {
  it("are found once each, with types in TypeScript alone", async () => {
    expect(
      await findingsIn(
        {
          "Typo.svelte": plain("let total = 1;\nPromise.resolve();", "{totl}{total}"),
          "Typed.svelte": typed(
            "Promise.resolve();\nif (true) console.log(1);",
            "<p onclick={() => { fetch('/'); }}></p>",
          ),
          "Reactive.svelte": typed("export let year = 2000;\n$: next = year + 1;"),
          "PlainReactive.svelte": plain("export let year = 2000;\n$: next = year + 1;"),
          "Saver.svelte": '<script module lang="ts">\nexport const save = () => Promise.resolve();\n</script>\n',
          "Unsafe.svelte": typed(
            "const seen = new Set(), { label } = $props();",
            "<b onclick={event => seen.add(JSON.parse(event.type).id)}>{label}</b>",
          ),
          "user.ts": 'import { save } from "./Saver.svelte";\nsave();\n',
          "job.svelte.ts": "const job = $state(Promise.resolve());\njob.then(console.log);\n",
          "job.svelte.test.js": 'it("runs", () => {\n  let one = 1;\n  expect(one).toBe(1);\n});\n',
        },
        ["vitest"],
      ),
    ).toEqual({
      "Typo.svelte": ["svelte/prefer-const:2", "no-undef:5"],
      "Typed.svelte": [`${FLOATING}:2`, "no-constant-condition:3", `${FLOATING}:5`],
      "Reactive.svelte": ["@typescript-eslint/no-unused-vars:3"],
      "PlainReactive.svelte": ["@typescript-eslint/no-unused-vars:3"],
      "Unsafe.svelte": ["svelte/prefer-svelte-reactivity:2", "@typescript-eslint/no-unsafe-member-access:4"],
      "user.ts": [`${FLOATING}:2`],
      "job.svelte.ts": [`${FLOATING}:2`],
      "job.svelte.test.js": ["prefer-const:2"],
    });
  });

  it("can be disabled from an HTML comment", async () => {
    const markup =
      "<!-- eslint-disable-next-line svelte/no-at-html-tags -->\n{@html name}\n{@html name}\n<!-- eslint-disable-next-line eqeqeq -->\n<br />";
    expect(await findingsIn({ "A.svelte": plain("const { name } = $props();", markup) })).toEqual({
      "A.svelte": ["svelte/no-at-html-tags:6", "svelte/comment-directive:7"],
    });
  });

  it("of another language cost no other file its result", async () => {
    const results = await findingsIn({
      "Babel.svelte": '<script lang="babel">\n  debugger;\n</script>\n',
      "Coffee.svelte": '<script lang="coffee">\n  double = (a) -> a * 2\n</script>\n',
      "A.svelte": typed("Promise.resolve();"),
    });
    expect(results).toEqual({
      "Babel.svelte": ["no-debugger:2"],
      "Coffee.svelte": [expect.stringContaining("Parsing error")],
      "A.svelte": [`${FLOATING}:2`],
    });
  });

  it("of size get one clear message, and no translation", async () => {
    const results = await findingsIn({
      "Long.svelte": typed("export const later = async () => {};", "<p>{1}</p>\n".repeat(300_000)),
      "A.svelte": typed("Promise.resolve();"),
    });
    expect(results).toEqual({ "Long.svelte": [expect.stringContaining("too large")], "A.svelte": [`${FLOATING}:2`] });
  });

  it("of nesting get one clear message, and the run goes on", async () => {
    const nested = (depth: number) =>
      typed("const { a }: { a: boolean } = $props();", `${"{#if a}<b>".repeat(depth)}${"</b>{/if}".repeat(depth)}`);
    const results = await findingsIn({
      "Deep.svelte": nested(300),
      "Deeper.svelte": nested(5000),
      "A.svelte": typed("Promise.resolve();"),
    });
    const refusal = [expect.stringMatching(/nested too deeply/u)];
    expect(results).toEqual({ "Deep.svelte": refusal, "Deeper.svelte": refusal, "A.svelte": [`${FLOATING}:2`] });
  });
});

it("reads each package's svelte.config.js without running it, and outlives a broken one", async () => {
  const warn = vi.spyOn(process, "emitWarning").mockReturnValue();
  onTestFinished(() => {
    warn.mockRestore();
  });
  const page = plain("const { title } = $props();", "{title}");
  expect(
    await findingsIn({
      "shop/package.json": JSON.stringify({ devDependencies: { "@sveltejs/kit": "^2.0.0" } }),
      "shop/svelte.config.js":
        'import adapter from "absent";\n\nexport default { kit: { adapter: adapter(), files: { routes: "pages" } } };\n',
      "shop/pages/+page.svelte": page,
      "shop/src/routes/+page.svelte": page,
      "blog/svelte.config.js": "export default {\n",
      "blog/A.svelte": typed("debugger;"),
      "blog/B.svelte": page,
    }),
  ).toEqual({
    "shop/pages/+page.svelte": ["svelte/valid-prop-names-in-kit-pages:2"],
    "blog/svelte.config.js": [expect.stringMatching(/Parsing error/u)],
    "blog/A.svelte": ["no-debugger:2"],
  });
  expect(warn.mock.calls.filter(([message]) => String(message).includes("svelte.config.js"))).toHaveLength(1);
});

describe("the program", () => {
  const saver = (result: string) => `<script module lang="ts">\nexport const save = () => ${result};\n</script>\n`;
  const files = {
    "tsconfig.json": TSCONFIG,
    "Saver.svelte": saver("Promise.resolve()"),
    "A.svelte": `\uFEFF${typed('import { save } from "./Saver.svelte";\nsave();\nconst rows = [1];', "{#each rows as row (row)}{row}{/each}")}`,
    "b.svelte.ts": "export const b = $state(0);\n",
    "c.ts": "export {};\n",
  };

  it("is one for all components and modules", async () => {
    const programs: unknown[] = [];
    const spy = {
      create({ sourceCode }: { sourceCode: { parserServices?: { program?: unknown } } }) {
        programs.push(sourceCode.parserServices?.program);
        return {};
      },
    };
    const overrideConfig: Linter.Config = {
      files: ["*.{svelte,ts}"],
      plugins: { test: { rules: { spy } } },
      rules: { "test/spy": "error" },
    };
    await messagesIn(createProject({ files, uses: ["svelte"] }), { overrideConfig });
    expect([programs.length, new Set(programs).size]).toEqual([4, 1]);
  });

  it("follows unsaved text and saved components", async () => {
    const folder = createProject({ files, uses: ["svelte"] });
    const eslint = new ESLint({ cwd: folder });
    const check = async (filePath: string, text: string) =>
      (await eslint.lintText(text, { filePath }))[0]?.messages.map(summarize);
    expect(await check("Saver.svelte", saver("1"))).toEqual([]);
    expect(await check("A.svelte", `\n${files["A.svelte"].slice(1)}`)).toEqual([`${FLOATING}:4`]);
    expect(await check("New.svelte", files["A.svelte"])).toEqual([`${FLOATING}:3`]);
    writeFiles(folder, { "Saver.svelte": saver("1") });
    expect(await check("A.svelte", files["A.svelte"])).toEqual([]);
    expect(JSON.stringify(await eslint.calculateConfigForFile(path.join(folder, "A.svelte")))).toContain(
      "linted/svelte@",
    );
  });

  it("serves eslint-plugin-svelte's own preset placed after ours, and is not built under typeAware: false", async () => {
    const after = await messagesIn(createProject({ files, uses: ["svelte"] }), { overrideConfig: plugin.configs.base });
    expect(after["A.svelte"]?.map(summarize)).toEqual([`${FLOATING}:3`]);
    expect(
      await lint({ files, uses: ["svelte"], config: "linted({ format: false, typeAware: false })" }),
    ).toMatchObject({ "A.svelte": [] });
  });
});
