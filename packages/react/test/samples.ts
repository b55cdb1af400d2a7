const IMPORTS = 'import React, { useEffect, useState } from "react";';

export function component(...statements: string[]) {
  return [IMPORTS, "export function Cart(props) {", ...statements.map((line) => `  ${line}`), "}", ""].join("\n");
}

export function rendering(markup: string) {
  return component(`return ${markup};`);
}

export function effect(body: string) {
  return component(`useEffect(() => { ${body} }, []);`, "return <p />;");
}

function method(text: string) {
  return `${IMPORTS}\nexport class Cart extends React.Component {\n  ${text}\n  render() { return <p />; }\n}\n`;
}

function reactDom(name: string, call: string) {
  return `import { ${name} } from "react-dom";\n${call};\n`;
}

function under(prefix: string, samples: Record<string, string>) {
  return Object.fromEntries(Object.entries(samples).map(([name, code]) => [`${prefix}/${name}`, code]));
}

/** A fault for each rule that is on by default. */
export const FAULTS = {
  ...under("react-hooks", {
    "exhaustive-deps": effect("props.onOpen();"),
    "rules-of-hooks": component("if (props.isOpen) useState(0);", "return <p />;"),
  }),
  ...under("@eslint-react", {
    "dom-no-dangerously-set-innerhtml-with-children": rendering('<p dangerouslySetInnerHTML={{ __html: "a" }}>b</p>'),
    "dom-no-find-dom-node": reactDom("findDOMNode", "findDOMNode(document)"),
    "dom-no-hydrate": reactDom("hydrate", "hydrate(<p />, document.body)"),
    "dom-no-render": reactDom("render", "render(<p />, document.body)"),
    "dom-no-render-return-value": reactDom("render", "export const app = render(<p />, document.body)"),
    "dom-no-script-url": rendering('<form action="javascript:void(0)" />'),
    "dom-no-string-style-prop": rendering('<p style="color: red" />'),
    "dom-no-unknown-property": rendering('<p class="a" />'),
    "dom-no-use-form-state": reactDom("useFormState", "export const useForm = act => useFormState(act)"),
    "dom-no-void-elements-with-children": rendering("<br>a</br>"),
    "jsx-no-children-prop-with-children": rendering('<p children="a">b</p>'),
    "jsx-no-comment-textnodes": rendering("<p>/* a */</p>"),
    "jsx-no-leaked-semicolon": rendering("<p><br />;\n</p>"),
    "jsx-no-namespace": rendering("<svg:circle />"),
    "no-component-will-mount": method("componentWillMount() {}"),
    "no-component-will-receive-props": method("componentWillReceiveProps() {}"),
    "no-component-will-update": method("componentWillUpdate() {}"),
    "no-direct-mutation-state": method("open() { this.state.isOpen = true; }"),
    "no-duplicate-key": rendering('props.items.map(item => <p key="id">{item}</p>)'),
    "no-missing-key": rendering("props.items.map(item => <p>{item}</p>)"),
    "no-misused-capture-owner-stack": component("return React.captureOwnerStack();"),
    "no-nested-component-definitions": component("const Row = () => <p />;", "return <Row />;"),
    "no-nested-lazy-component-declarations": component(
      'const Row = React.lazy(() => import("./row"));',
      "return <Row />;",
    ),
    "no-set-state-in-component-will-update": method("componentWillUpdate() { this.setState({}); }"),
    "rsc-function-definition": '"use server";\nexport function save() {}\n',
    "set-state-in-render": component(
      "const [count, setCount] = useState(0);",
      "return <input onChange={setCount(count)} />;",
    ),
    "web-api-no-leaked-event-listener": effect('window.addEventListener("resize", console.log);'),
    "web-api-no-leaked-intersection-observer": effect(
      "const seen = new IntersectionObserver(console.log); seen.observe(document.body);",
    ),
    "web-api-no-leaked-interval": effect("setInterval(console.log, 1);"),
    "web-api-no-leaked-resize-observer": effect(
      "const sizes = new ResizeObserver(console.log); sizes.observe(document.body);",
    ),
  }),
  ...under("jsx-a11y-x", {
    "alt-text": rendering('<img src="a.png" />'),
    "anchor-has-content": rendering('<a href="/a" />'),
    "anchor-is-valid": rendering("<a onClick={props.open}>Open</a>"),
    "aria-activedescendant-has-tabindex": rendering('<div aria-activedescendant="a" />'),
    "aria-props": rendering('<p aria-labeledby="a" />'),
    "aria-proptypes": rendering('<p aria-hidden="yes" />'),
    "aria-role": rendering('<p role="datepicker" />'),
    "aria-unsupported-elements": rendering('<meta aria-hidden="true" />'),
    "autocomplete-valid": rendering('<input type="text" autoComplete="colour" />'),
    "click-events-have-key-events": rendering("<div onClick={props.open}>Open</div>"),
    "heading-has-content": rendering("<h1 />"),
    "html-has-lang": rendering("<html />"),
    "iframe-has-title": rendering('<iframe src="/a" />'),
    "interactive-supports-focus": rendering('<div role="button" onClick={props.open} onKeyDown={props.open} />'),
    "label-has-associated-control": rendering("<label>Name</label>"),
    "no-distracting-elements": rendering("<marquee>Sale</marquee>"),
    "role-has-required-aria-props": rendering('<span role="checkbox" />'),
    "role-supports-aria-props": rendering('<li role="listitem" aria-checked="true" />'),
    scope: rendering('<p scope="col" />'),
    "tabindex-no-positive": rendering("<input tabIndex={2} />"),
  }),
};

/** Faults in places that a quick look passes over. */
export const EASILY_MISSED = [
  [
    "@eslint-react/no-nested-component-definitions",
    component("const Row: FC<{ go: () => void }> = () => <br />;", "return <Row />;"),
  ],
  ["react-hooks/rules-of-hooks", component("const { size = useState(0) } = props;", "return size;")],
  ["react-hooks/rules-of-hooks", component("props.log?.(useState(0));")],
  ["react-hooks/rules-of-hooks", component("(() => { useState(0); })();")],
  ["@eslint-react/no-missing-key", rendering("<p>{[props.isOpen && <br />]}</p>")],
  ["@eslint-react/no-duplicate-key", rendering("props.items.map(() => <br key={1} />)")],
];

export function fileOf(ruleId: string, extension: string) {
  return `${ruleId.replace("@", "")}.${extension}`;
}

export function faultFiles(extension: string) {
  return Object.fromEntries(Object.entries(FAULTS).map(([ruleId, code]) => [fileOf(ruleId, extension), code]));
}

export function manifest(dependencies: Record<string, string>) {
  return JSON.stringify({ type: "module", dependencies });
}

export const PEERS = ["eslint-plugin-react-hooks", "@eslint-react/eslint-plugin", "eslint-plugin-jsx-a11y-x"];
export const CONFIG = "linted({ format: false, typeAware: false, react: true })";

/** The findings of the React rules, in the files that have some. */
export function ofReact(found: Record<string, string[]>) {
  const entries = Object.entries(found).map(
    ([name, own]) => [name, own.filter((each) => /react|a11y|Parsing/u.test(each))] as const,
  );
  return Object.fromEntries(entries.filter(([, own]) => own.length > 0));
}
