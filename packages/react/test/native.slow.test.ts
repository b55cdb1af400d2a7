import { createProject } from "@linted/testkit";
import { expect, it } from "vitest";
import { findings, preloading, report } from "../../cli/test/command.js";
import { CONFIG, faultFiles, manifest, MISSED_BY_OXLINT, PEERS, rendering } from "./samples.js";

const TELL_LOADED = preloading(`
  import { createRequire } from "node:module";
  const { cache } = createRequire(process.cwd() + "/");
  process.on("exit", () => console.error(Object.keys(cache).join("\\n")));
`);

const SOUND = `"use client";
import { useEffect, useState } from "react";

export function Cart({ items }: { items: string[] }) {
  const [width, setWidth] = useState(0);
  useEffect(() => {
    const measure = () => {
      setWidth(window.innerWidth);
    };
    window.addEventListener("resize", measure);
    return () => {
      window.removeEventListener("resize", measure);
    };
  }, []);
  return <ul style={{ width }}>{items.map(item => <li key={item}><img src={item} alt="" /></li>)}</ul>;
}
`;

it("finds what ESLint finds", () => {
  const missed = Object.fromEntries(MISSED_BY_OXLINT.map(([, code], index) => [`${index}.tsx`, code]));
  const cwd = createProject({
    config: CONFIG,
    uses: PEERS,
    files: { ...faultFiles("js"), ...faultFiles("tsx"), ...missed },
  });
  const native = report(cwd, "--no-cache");
  expect(native.stderr).not.toContain("oxlint");
  expect(native.results).toEqual(report(cwd, "--no-cache --engine eslint").results);
  for (const [index, [ruleId]] of MISSED_BY_OXLINT.entries()) {
    const { messages } = native.results.find(({ filePath }) => /(\w+)\.tsx$/u.exec(filePath)?.[1] === String(index));
    expect.soft(messages.map((message) => message.ruleId)).toContain(ruleId);
  }
});

it("loads no plugin and no parser for a sound component", () => {
  const files = { "Cart.tsx": SOUND, "routes.js": "// @generated\n", "package.json": manifest({ react: "19" }) };
  const cwd = createProject({ config: CONFIG, uses: PEERS, files });
  const { results, stderr } = report(cwd, "Cart.tsx routes.js", { nodeFlags: TELL_LOADED });
  expect(results.flatMap(({ messages }) => messages)).toEqual([]);
  expect(results[0].filePath).toContain("Cart.tsx");
  expect(stderr).toContain("eslint");
  expect(stderr).not.toMatch(/eslint-plugin-react|eslint-react|jsx-a11y|typescript-estree/u);
});

it("runs a plugin's rules wherever the user's settings change what they find", () => {
  const config = `[...${CONFIG}, { settings: { "jsx-a11y-x": { components: { "props.Photo": "img" } } } }]`;
  const cwd = createProject({ config, uses: PEERS, files: { "Cart.jsx": rendering("<props.Photo />") } });
  expect(JSON.stringify(findings(cwd, "Cart.jsx"))).toContain("jsx-a11y-x/alt-text");
});
