import type { Exemption } from "@linted/core";
import { offsetOf, onlyRules } from "@linted/core/internal";
import { childrenOf, idiom, type Node } from "@linted/js/internal";
import { tsScope } from "@linted/ts";
import { javaScriptOnlyRules } from "@linted/ts/internal";
import type { Linter } from "eslint";
import { isInScript, isTypeScript, markupOf, scriptsIn } from "../parser/scripts.js";
import { isAssignedInTemplate, isNativeSlot } from "../parser/template-uses.js";
import { genericOf } from "../parser/translation.js";

const PARAGRAPH_START = /<p(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?(?<!\/)>/gu;
const TYPED_RULES = Object.keys(tsScope.defaults).filter((ruleId) => tsScope.defaults[ruleId]?.typeAware);

function quotedIn({ message }: Linter.LintMessage): string {
  return /'(?<name>.+?)'/u.exec(message)?.groups?.name ?? "";
}

function isTypeArgumentOf(macro: string, nodes: readonly Node[]): boolean {
  const index = nodes.findIndex(({ type }, at) => type === "TSTypeParameterInstantiation" && nodes[at + 1]?.callee);
  return index !== -1 && nodes[index + 1]?.callee?.name === macro;
}

// Globs cannot tell a component's language, so the rules of both run.
const withoutTypes: Exemption = {
  rules: onlyRules([...TYPED_RULES, "@typescript-eslint/no-require-imports"]),
  reason: "A component in JavaScript has no types, and its bundler may take `require`",
  applies: (_, { text }) => !isTypeScript(text),
};

const checkedByCompiler: Exemption = {
  rules: onlyRules(javaScriptOnlyRules({ typeAware: true })),
  reason: "In a component in TypeScript, the compiler or a type-aware rule checks it",
  applies: (_, { text }, { ruleId }, { settings }) =>
    isTypeScript(text) && javaScriptOnlyRules(settings).includes(ruleId ?? ""),
};

const outsideScripts: Exemption = {
  rules: /^(?:@stylistic\/(?!eol-last$).*|no-irregular-whitespace)$/u,
  reason: "The rule goes by the file's lines, and knows nothing of templates, styles and custom blocks",
  applies: (_, file, finding) => !isInScript(file.text, offsetOf(finding, file)),
};

const assignedInTemplate: Exemption = {
  rules: /^(?:no-unassigned-vars|prefer-const)$/u,
  reason: "The template assigns the variable, in a handler or through `v-model` or `ref`",
  applies: (_, { path }, finding) => isAssignedInTemplate(quotedIn(finding), path),
};

/** Its components wrap web components. */
const USES_IONIC = /<(?:ion-|Ion[A-Z])/u;

const nativeSlot: Exemption = {
  rules: /^vue\/no-deprecated-slot-attribute$/u,
  reason: "The children of a web component name their slots with this attribute",
  applies: (_, file, finding) => USES_IONIC.test(file.text) || isNativeSlot(offsetOf(finding, file), file.path),
};

const endTag: Exemption = {
  rules: /^no-useless-escape$/u,
  reason: "Without the escape, `<\\/script>` would end the script",
  applies: (_, file, finding) => /^<\\\/script/iu.test(file.text.slice(offsetOf(finding, file) - 1)),
};

const importsOfBothScripts: Exemption = {
  rules: /^no-duplicate-imports$/u,
  reason: "Each of a component's two scripts has imports of its own",
  applies(_, file, finding) {
    const [, second] = scriptsIn(file.text);
    const offset = offsetOf(finding, file);
    const specifier = quotedIn(finding);
    if (!second || offset < second.content[0]) return false;
    const before = file.text.slice(second.content[0], offset);
    return !before.includes(`"${specifier}"`) && !before.includes(`'${specifier}'`);
  },
};

const typeParameters: Exemption = {
  rules: /\/no-(?:(?:duplicate|redundant)-type-constituents|unnecessary-type-(?:arguments|assertion))$/u,
  reason: "In a generic component, each type parameter's constraint stands in its place",
  applies: (_, { text }) => genericOf(text) !== undefined,
};

const boundMethod: Exemption = {
  rules: /\/unbound-method$/u,
  reason: "Vue binds a component's methods, and props are never called on an object",
  applies: (flagged, file, finding) =>
    /^(?:this|props)\./u.test(flagged) || /\b(?:this|props)\.$/u.test(file.text.slice(0, offsetOf(finding, file))),
};

const readToTrack: Exemption = {
  rules: /(?:^|\/)no-unused-expressions$/u,
  reason: "A ref or a prop is read so that an effect depends on it",
  applies: (flagged) => /^(?:[\w$.]+\.value|(?:props|this)\.[\w$.]+);?$/u.test(flagged),
};

const derivedFromProp: Exemption = {
  rules: /^vue\/no-dupe-keys$/u,
  reason: "In `<script setup>` a variable may stand in for a prop of its name, unless the `strictest` preset is on",
  applies(_, file, finding, { settings }) {
    const [start = 0, end = 0] = scriptsIn(file.text).find(({ attributes }) => "setup" in attributes)?.content ?? [];
    const offset = offsetOf(finding, file);
    return start <= offset && offset < end && !settings.presets.has("strictest");
  },
};

const blockInParagraph: Exemption = {
  rules: /^vue\/(?:html-end-tags|no-parsing-error)$/u,
  reason: "The parser ends a `<p>` at a `<div>` inside it, as a browser does. Vue keeps the tags as they are written",
  applies(_, file, finding) {
    const isAboutEnd = finding.ruleId === "vue/html-end-tags" || finding.message.includes("x-invalid-end-tag");
    const isAtParagraph = /^<\/?p[\s>]/u.test(file.text.slice(offsetOf(finding, file)));
    const markup = markupOf(file.text);
    const countOf = (tag: RegExp): number => markup.match(tag)?.length ?? 0;
    return isAboutEnd && isAtParagraph && countOf(PARAGRAPH_START) === countOf(/<\/p\s*>/gu);
  },
};

const emitSignatures = idiom({
  rules: /\/(?:prefer-function-type|unified-signatures)$/u,
  reason: "Each event has a signature of its own",
  sign: /\bdefineEmits</u,
  isAt: ({ nodes }) => nodes.some(({ type }) => type === "TSCallSignatureDeclaration"),
});

const slotSignatures = idiom({
  rules: /\/no-(?:empty-object-type|explicit-any)$/u,
  reason: "Vue's guide has a slot return `any`, and `{}` is the props of a slot that has none",
  sign: /\bdefineSlots</u,
  isAt({ nodes, syntax }) {
    const [type, annotation] = nodes;
    const isOfSlots = isTypeArgumentOf("defineSlots", nodes) || nodes.some(({ id }) => id?.name?.endsWith("Slots"));
    const isReturnType = annotation !== undefined && syntax.placeOf(annotation).key === "returnType";
    return isOfSlots && (isReturnType || type?.type === "TSTypeLiteral");
  },
});

const exhaustiveSwitch = idiom({
  rules: /^vue\/return-in-computed-property$/u,
  reason: "In TypeScript, a `switch` may cover every case without a default",
  sign: ({ text }) => isTypeScript(text) && text.includes("switch"),
  isAt: ({ endingNodes: [body] }) => body !== undefined && childrenOf(body, "body").at(-1)?.type === "SwitchStatement",
});

const bareSlot: Exemption = {
  since: 2,
  rules: /^vue\/valid-v-slot$/u,
  reason: "A `v-slot` without a value works, and has the child render the content when it needs it",
  applies: (_, __, { messageId }) => messageId === "requireAttributeValue",
};

export const exemptions: readonly Exemption[] = [
  withoutTypes,
  checkedByCompiler,
  outsideScripts,
  assignedInTemplate,
  nativeSlot,
  endTag,
  importsOfBothScripts,
  typeParameters,
  boundMethod,
  readToTrack,
  derivedFromProp,
  blockInParagraph,
  emitSignatures,
  slotSignatures,
  exhaustiveSwitch,
  bareSlot,
];
