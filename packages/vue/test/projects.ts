import type { Files, ProjectSpec } from "@linted/testkit";

export const FLOATING = "@typescript-eslint/no-floating-promises";
export const UNUSED = "@typescript-eslint/no-unused-vars";
export const CONFIG = "linted({ format: false, vue: true })";

const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    module: "preserve",
    jsx: "preserve",
    jsxImportSource: "vue",
    paths: { "@/*": ["./src/*"] },
  },
  include: ["src"],
});

export const lines = (...parts: string[]) => `${parts.join("\n")}\n`;
export const typed = (script: string, markup = "<p />") =>
  lines('<script setup lang="ts">', script, "</script>", `<template>${markup}</template>`);
export const plain = (script: string, markup = "<p />") => typed(script, markup).replace(' lang="ts"', "");

export function projectOf(files: Files, config = CONFIG): ProjectSpec {
  return {
    config,
    files: { "tsconfig.json": TSCONFIG, ...files },
    uses: ["vue", "eslint-plugin-vue", "vue-eslint-parser"],
  };
}

export function withFindings(results: Record<string, string[]>) {
  return Object.fromEntries(Object.entries(results).filter(([, findings]) => findings.length > 0));
}

export const SOUND: Files = {
  "src/List.vue": lines(
    '<script lang="ts">',
    'import { nextTick } from "vue";',
    "export interface Row { id: string }",
    "export const settled = () => nextTick();",
    "</script>",
    '<script setup lang="ts" generic="T extends Row, Key = string">',
    'import { computed } from "vue";',
    "const { rows } = defineProps<{ rows: T[]; focus?: Key | null }>();",
    'const emit = defineEmits<{ (name: "pick", row: T): void; (name: "drop", row: T): void }>();',
    "defineSlots<{ default(props: { row: T }): any; empty(props: {}): any }>();",
    "const picked = defineModel<T>();",
    "const ids = computed(() => rows.map(row => row.id.trim()));",
    "defineExpose({ ids });",
    "</script>",
    "<template>",
    '  <li v-for="row in rows" :key="row.id" @click="emit(\'pick\', (picked = row) as T | Row)"><slot :row="row" /></li>',
    "  <template v-if=\"rows.length <2\">{{ '</template>' }} {{ ids.length<rows.length }}</template>",
    "</template>",
  ),
  "src/Page.vue":
    typed(
      'import { ref, watchEffect } from "vue";\nimport List, { type Row } from "@/List.vue";\nimport Plain from "./Plain.vue";\n' +
        "const list = ref<InstanceType<typeof List> | InstanceType<typeof Plain> | null>(null);\nconst rows: Row[] = [];\n" +
        "let clicks = 0;\nlet box: HTMLElement | undefined;\nconst vFocus = { mounted: () => box?.focus() };\n" +
        'const size = ref("1px");\nwatchEffect(() => {\n  size.value;\n  list.value?.reset();\n});\nconst tag = "<\\/script>";',
      '<List ref="list" v-focus :rows /><Plain ref="box" @click="clicks++">{{ tag }}\u00A0</Plain>',
    ) +
    "<style scoped>\n.a :deep(.b), ::v-deep .c, :slotted(p), :global(.d) { width: v-bind(size); @apply p-2; }\n" +
    ".a >>> .b, .a /deep/ .b { height: calc(v-bind('size + 1') * 2); }\n</style>\n",
  "src/Plain.vue": plain(
    'defineOptions({ inheritAttrs: false });\ndefinePage({});\nconst logo = require("./logo.png");',
    '<img :src="logo">',
  ),
  "src/Options.vue": lines(
    '<script lang="ts">',
    'import { defineComponent } from "vue";',
    "export default defineComponent({",
    '  props: { side: { type: String as () => "left" | "right", required: true } },',
    '  computed: { sign(): number { switch (this.side) { case "left": return -1; case "right": return 1; } } },',
    '  mounted() { addEventListener("resize", this.measure); },',
    "  methods: { measure() { console.log(this.sign); } },",
    "});",
    "</script>",
  ),
  "src/Effects.vue": typed(
    'import { computed, nextTick, watchEffect } from "vue";\n' +
      "const props = defineProps<{ size: number; router: { push(to: string): Promise<void> } }>();\n" +
      "const { router } = props;\nconst size = computed(() => props.size * 2);\n" +
      'watchEffect(async () => {\n  await nextTick();\n  router.push("/");\n  nextTick(() => size.value);\n});',
  ),
  "src/Tsx.vue": lines(
    '<script setup lang="tsx">',
    "const Bold = () => <b>Hi</b>;",
    "</script>",
    "<template><Bold /></template>",
  ),
  "src/Jsx.vue": lines("<script>", "export default { render: () => <b>Hi</b> };", "</script>"),
  "src/OneLine.vue":
    '<script lang="ts">export const a = 1</script><script setup lang="ts">const b = a</script><template>{{ b }}</template>',
  "src/Bare.vue": '<template><p>Hi</p></template>\n<style lang="scss">$a: 1; p { colr: $a; }</style>\n',
  "src/Prose.vue": '<template><p id="a"><div>I <3 tea</div></p><p /></template>\n',
  "src/Empty.vue": '<script setup lang="ts"></script>\n<template><p /></template>\n<style></style>\n',
  "src/Apart.vue": '<template src="./apart.html" />\n<script lang="ts" src="./apart.ts"></script>\n',
  "src/Coffee.vue": '<script lang="coffee">\nexport default\n  data: -> a: 1\n</script>\n',
  "src/Pug.vue": lines(
    '<template lang="pug">',
    'plain-box(@click="count += 1") {{ title }} <b',
    "</template>",
    '<script setup lang="ts">',
    'import PlainBox from "./Plain.vue";',
    'const title = "Hi";',
    "let count = 0;",
    "</script>",
    "<docs>",
    "<script>debugger</script> {{ <template>",
    "</docs>",
  ),
  "src/main.ts": lines(
    'import { createApp, h } from "vue";',
    'import Bare from "./Bare.vue";',
    'import type { Row } from "./List.vue";',
    'import Page from "./Page.vue";',
    'import Plain from "./Plain.vue";',
    'import Tsx from "./Tsx.vue";',
    'createApp(Page).component("Plain", Plain).mount("#app");',
    'export const routes = [{ component: Bare }, { component: () => import("./Options.vue") }, h(Tsx)];',
    "export const idOf = (row: Row) => row.id.trim();",
  ),
};

const SAVE = "const save = () => Promise.resolve();\nsave();";

export const FAULTY: Files = {
  "src/Typed.vue": typed(SAVE, '<li v-for="n in [1]">{{ n }}</li>'),
  "src/Late.vue": `\uFEFF<template>\r\n  <p>Café 🍵</p>\r\n</template>\r\n<script lang="ts">\r\n${SAVE}\r\nexport { save };\r\n</script>\r\n`,
  "src/Both.vue": lines(
    '<script setup lang="ts">',
    "load();",
    "</script>",
    '<script lang="ts">',
    'import { save as load } from "./Late.vue";',
    "</script>",
  ),
  "src/Generic.vue": lines(
    '<script setup lang="ts" generic="T extends Promise<void>">',
    "const { job } = defineProps<{ job: T }>();",
    "job.then();",
    "</script>",
  ),
  "src/Render.vue": lines('<script lang="tsx">', "export default () => <p>{1}</p>;", SAVE, "</script>"),
  "src/Cast.vue": typed("const width = <number>JSON.parse('1');", "{{ width }}"),
  "src/Untyped.vue": plain(`${SAVE}\nconst unused = typo;`),
  "src/Styled.vue": lines(
    "<template><p /></template>",
    "<style>p { colr: red; }</style>",
    '<style lang="postcss">',
    "p {}",
    "</style>",
  ),
  "src/Quiet.vue": lines(
    "<template>",
    "  <!-- eslint-disable-next-line vue/require-v-for-key -->",
    '  <li v-for="n in [1]">{{ n }}</li>',
    "  <!-- eslint-disable-next-line vue/require-v-for-key -->",
    "  <li />",
    "</template>",
    `<!-- eslint-disable ${FLOATING} -->`,
    '<script setup lang="ts">',
    SAVE,
    "</script>",
    "<!-- eslint-disable css/no-empty-blocks -->",
    "<style>p {} /* eslint-disable-next-line css/no-invalid-properties */",
    "a { colr: red; }</style>",
  ),
  "src/uses.ts": lines(
    'import { save } from "./Late.vue";',
    'import Plain from "./Untyped.vue";',
    "save();",
    'export const all = [Plain, JSON.parse("").a];',
  ),
  "stories/Outside.vue": typed('import { save } from "@/Late.vue";\nsave();'),
};

export const FAULTS = {
  "src/Typed.vue": [`${FLOATING}:3`, "vue/require-v-for-key:5"],
  "src/Late.vue": [`${FLOATING}:6`],
  "src/Both.vue": [`${FLOATING}:2`],
  "src/Generic.vue": [`${FLOATING}:3`],
  "src/Render.vue": [`${FLOATING}:4`],
  "src/Cast.vue": ["@typescript-eslint/consistent-type-assertions:2"],
  "src/Untyped.vue": [`${UNUSED}:4`, "no-undef:4"],
  "src/Styled.vue": ["css/no-invalid-properties:2", "css/no-empty-blocks:4"],
  "src/Quiet.vue": ["vue/comment-directive:4"],
  "src/uses.ts": [`${FLOATING}:3`, "@typescript-eslint/no-unsafe-member-access:4"],
  "stories/Outside.vue": [`${FLOATING}:3`],
};
