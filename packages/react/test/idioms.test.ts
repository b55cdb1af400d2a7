import { lint } from "@linted/testkit";
import { expect, it } from "vitest";
import { component, CONFIG, effect, manifest, ofReact, PEERS, rendering } from "./samples.js";

const lines = (...all: string[]) => `${all.join("\n")}\n`;
const STATE = 'import { useState } from "react";';

const CONVENTIONS = {
  "app/layout.tsx": lines(
    'export const metadata = { title: "Shop" };',
    'export default function Layout({ children }: { children: string }) { return <html lang="en"><body>{children}</body></html>; }',
  ),
  "app/[id]/page.jsx": lines(
    'import Image from "next/image";',
    'import Link from "next/link";',
    "export async function generateStaticParams() { return []; }",
    "export default async function Page({ params }) {",
    "  const { id } = await params;",
    '  async function save() { "use server"; console.log(id); }',
    '  return <form action={save}><Image src={id} alt="" fill /><Link href="/" legacyBehavior><a>{Date.now()}</a></Link></form>;',
    "}",
  ),
  "app/cart/page.jsx": lines('"use client";', STATE, "export default function page() { return useState(0); }"),
  "pages/about.jsx": lines(
    STATE,
    "const about = () => <style jsx global>{useState(0)}</style>;",
    "export default about;",
  ),
  "app/actions.ts": lines('"use server";', "export async function save() { console.log(1); }"),
  "app/opengraph-image.jsx": lines(
    'import { ImageResponse } from "next/og";',
    'export default () => new ImageResponse(<img tw="flex" src="a.png" />);',
  ),
  "app/routes/home.ts": lines(
    "const redirect = (to: string) => Response.redirect(to);",
    "export function loader({ url }: Request) {",
    '  if (url === "") throw redirect("/login");',
    '  throw new Response("Not found", { status: 404 });',
    "}",
  ),
  "native/Logo.tsx": lines(
    "declare const require: (name: string) => any; // eslint-disable-line @typescript-eslint/no-explicit-any",
    'export const logo = { source: require("./logo.png") };',
  ),
  "native/Home.jsx": lines(
    'import { Image, Pressable, TextInput } from "react-native";',
    "export const Home = ({ go }) => __DEV__ && (",
    '  <Pressable role="button" onPress={go}><Image source={require("./a.png")} /><TextInput autoFocus autoComplete="sms-otp" /></Pressable>',
    ");",
  ),
  "e2e/fixtures.js": lines(
    'import { test as base } from "@playwright/test";',
    "export const test = base.extend({ cart: async ({}, use) => { try { await use([]); } finally { console.log(1); } } });",
  ),
  "Cart.stories.jsx": lines(STATE, "export const Open = { render: () => <img src={useState(0)} /> };"),
  "chart.js": lines('import Swiper from "swiper";', 'import { use } from "echarts";', "use([]);", "Swiper.use([]);"),
};

it("accepts the conventions of Next, React Router, React Native, Playwright and Storybook", async () => {
  const dependencies = { react: "19.0.0", "react-router": "7", "react-native": "0.80" };
  const files = { ...CONVENTIONS, "package.json": manifest(dependencies) };
  const found = await lint({ config: "linted({ format: false, react: true })", uses: PEERS, files });
  expect(found).toEqual(Object.fromEntries(Object.keys(files).map((name) => [name, []])));
});

const SOUND = [
  rendering("<img {...props} />"),
  rendering("<props.Trans components={{ link: <a href='/terms' /> }} />"),
  rendering("<label><span>Name</span><props.Field /></label>"),
  rendering("<div onClick={event => event.stopPropagation()}>a</div>"),
  rendering('<div\nclassName="fixed inset-0"\nonClick={props.close} />'),
  rendering("<button aria-expanded={`${props.isOpen}`}>a</button>"),
  rendering('<li role="treeitem">a</li>'),
  rendering('<iframe src="/a" hidden />'),
  rendering('<props.Message role="assistant" />'),
  rendering('<mesh position={[0, 0, 0]} css="a" />'),
  rendering("<props.Calendar components={{ Day: () => <p /> }} />"),
  rendering('[["Home", <br />]].map(([name, icon]) => <p key={name}>{icon}</p>)'),
  component("const steps = [<br />, <hr />];", "return steps[props.step];"),
  component('const Row = React.useMemo(() => React.lazy(() => import("./row")), []);', "return <Row />;"),
  component("// eslint-disable-next-line jsx-a11y/alt-text", "return <img />;"),
  `${STATE}\nexport const Menu = {};\nMenu.Item = () => useState(0);\n`,
  `${STATE}\nimport "@tanstack/react-table";\nexport const column = { cell: () => useState(0) };\n`,
  effect('window.addEventListener("load", () => {}, { once: true });'),
  effect('const image = new Image(); image.addEventListener("load", () => {});'),
  effect('const end = () => window.removeEventListener("keyup", end); window.addEventListener("keyup", end);'),
  effect("const ids = [setInterval(console.log, 1)]; return () => ids.forEach(clearInterval);"),
];

const UNSOUND = {
  "app/page.jsx": `${STATE}\nexport default function page({ a }) { if (a) return null;\nconst load = () => useState(0); }\n`,
  "promise.jsx": 'import { use } from "react";\nexport const read = promise => use(promise);\n',
  "list.jsx": component("const rows = [<br />];", "return <p>{rows}</p>;"),
  "other-listener.jsx": effect(
    'window.addEventListener("keyup", alert); return () => window.removeEventListener("keydown", alert);',
  ),
  "useCart.js": `${STATE}\nexport const useCart = isOpen => isOpen && useState(0);\n`,
  "useCart.ts":
    'import { useStore } from "./store";\nexport const useCart = (isOpen: boolean) => isOpen && useStore();\n',
  "Cart.test.jsx": rendering("[<img />]"),
};

it("accepts sound idioms, and reports the faults that look like them", async () => {
  const files = { ...Object.fromEntries(SOUND.map((code, index) => [`${index}.jsx`, code])), ...UNSOUND };
  expect(ofReact(await lint({ config: CONFIG, uses: PEERS, files }))).toEqual({
    "app/page.jsx": ["react-hooks/rules-of-hooks:3"],
    "promise.jsx": ["react-hooks/rules-of-hooks:2"],
    "list.jsx": ["@eslint-react/no-missing-key:3"],
    "other-listener.jsx": ["@eslint-react/web-api-no-leaked-event-listener:3"],
    "useCart.js": ["react-hooks/rules-of-hooks:2"],
    "useCart.ts": ["react-hooks/rules-of-hooks:2"],
    "Cart.test.jsx": ["@eslint-react/no-missing-key:3"],
  });
});
