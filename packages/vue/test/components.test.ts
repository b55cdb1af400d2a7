import { isOn } from "@linted/core";
import { auditRules, createProject, fix, lint, messagesIn } from "@linted/testkit";
import { vueScope } from "@linted/vue";
import plugin from "eslint-plugin-vue";
import { describe, expect, it } from "vitest";
import { CONFIG, FAULTS, FAULTY, FLOATING, lines, plain, projectOf, SOUND, typed, withFindings } from "./projects.js";

it("decides every rule of eslint-plugin-vue, and judges the fix of each that is on", () => {
  expect(auditRules("vue", plugin.rules, vueScope.defaults)).toEqual([]);
  const unjudged = Object.entries(plugin.rules).filter(([name, { meta }]) => {
    const decision = vueScope.defaults[`vue/${name}`];
    return isOn(decision) && meta?.fixable && !decision.fixRisk && !decision.fixProof;
  });
  expect(unjudged.map(([name]) => name)).toEqual([]);
});

it("finds the faults in scripts, templates and styles, and none in sound code", async () => {
  expect(withFindings(await lint(projectOf({ ...SOUND, ...FAULTY })))).toEqual(FAULTS);
});

it("leaves a name that a template in another file may assign", async () => {
  const files = { "A.vue": lines("<script setup>", "let count = 0;", "</script>", '<template src="./a.html" />') };
  expect(withFindings(await lint(projectOf(files)))).toEqual({});
});

it("takes `slot` for deprecated in a component of Vue, and not in a web component", async () => {
  const card = (name: string, child = "span") => `<${name}><${child} slot="title">Tea</${child}></${name}>`;
  const found = await lint(
    projectOf({
      "Web.vue": plain("", card("my-card")),
      "Imported.vue": plain('import MyCard from "./Web.vue";', card("my-card")),
      "Global.vue": plain("", card("MyCard")),
      "Filled.vue": plain("", card("my-card", "template")),
    }),
  );
  const deprecated = Object.keys(found).filter((name) => found[name].join().includes("no-deprecated-slot-attribute"));
  expect(deprecated.sort()).toEqual(["Filled.vue", "Global.vue", "Imported.vue"]);
});

it("lints without types, and leaves styles alone without the css scope", async () => {
  const config = "linted({ format: false, vue: true, typeAware: false, css: false })";
  const files = { "Typed.vue": FAULTY["src/Typed.vue"], "Styled.vue": FAULTY["src/Styled.vue"] };
  expect(withFindings(await lint(projectOf(files, config)))).toEqual({ "Typed.vue": ["vue/require-v-for-key:5"] });
});

it("keeps its types where a later config brings the plugin's own parser", async () => {
  const config = `[...${CONFIG}, ...(await import("eslint-plugin-vue")).default.configs["flat/base"]]`;
  const project = projectOf({ "src/Typed.vue": FAULTY["src/Typed.vue"] }, config);
  expect(withFindings(await lint(project))).toEqual({ "src/Typed.vue": [`${FLOATING}:3`, "vue/require-v-for-key:5"] });
});

it("points at the place where a component does not parse", async () => {
  const files = {
    "Open.vue": typed("function open() {"),
    "Unfinished.vue": typed("if (Date.now())"),
    "Template.vue": plain("", "<p>{{ a + }}</p>"),
    "Paragraph.vue": plain("", "<p>One<div>Two</div>"),
    "Endless.vue": "<template><p /></template>\n<style>p { top: 0; }\n",
    "Deep.vue": plain("", "<b>".repeat(20_000)),
  };
  const found = await messagesIn(createProject(projectOf(files)));
  expect(found["Open.vue"]).toMatchObject([{ fatal: true, line: 3 }]);
  expect(found["Unfinished.vue"]).toMatchObject([{ fatal: true, line: 2 }]);
  expect(found["Template.vue"]).toMatchObject([{ ruleId: "vue/no-parsing-error", line: 4 }]);
  expect(found["Paragraph.vue"]).toMatchObject([{ ruleId: "vue/html-end-tags" }]);
  expect(found["Endless.vue"]).toMatchObject([{ fatal: true, line: 2 }]);
  expect(found["Deep.vue"]).toMatchObject([{ fatal: true, message: expect.stringContaining("nested too deeply") }]);
});

describe("--fix", () => {
  const FORMATTING = "linted({ vue: true })";

  it("lays out the scripts, and nothing around them", async () => {
    const rest = lines(
      "<template>",
      "<pre>a  ",
      "",
      "",
      "",
      "\tb</pre>",
      "</template>",
      "",
      "",
      "<style>",
      "p{color:red}  ",
      "</style>",
    );
    const script = (...body: string[]) =>
      lines("<script setup", '  lang="ts"', '  generic="T"', ">", ...body, "</script>");
    const { "A.vue": fixed } = await fix(
      projectOf(
        {
          "A.vue": script("let  name=prompt('tea')", "if(name){", "console.log( name )", "}") + rest.trimEnd(),
        },
        FORMATTING,
      ),
    );
    expect(fixed).toBe(script('const name = prompt("tea");', "if (name) {", "  console.log(name);", "}") + rest);
  });

  it("has the printer lay out the whole component", async () => {
    const messy =
      "<script setup lang='ts'>const a=1</script>\n<template><p   id='a'>{{a}}</p></template>\n<style>p{top:0}</style>";
    const project = projectOf({ "A.vue": messy }, 'linted({ format: "prettier", vue: true })');
    const { "A.vue": fixed } = await fix(project);
    for (const part of ["const a = 1;\n", '<p id="a">{{ a }}</p>', "  top: 0;\n"]) expect(fixed).toContain(part);
  });

  it("removes a needless disable comment, and changes nothing that the template relies on", async () => {
    const kept = {
      "Assigned.vue": plain("let count = 0;", '<p @click="count++" />'),
      "Compared.vue": typed('let side = "left";', "<p v-if=\"side === 'right'\" />"),
      "Ref.vue": plain('import { ref } from "vue";\nconst open = ref(false);\nif (open) console.log(1);'),
      "Old.vue": lines("<script>", "export default { destroyed: console.log };", "</script>"),
    };
    const needless = lines("<template>", "  <!-- eslint-disable-next-line vue/require-v-for-key -->", "  <p />", "</template>");
    const fixed = await fix(projectOf({ ...kept, "Needless.vue": needless }, FORMATTING));
    expect(fixed).toMatchObject({ ...kept, "Needless.vue": lines("<template>", "  <p />", "</template>") });
  });
});
