import { createProject, type Files, messagesIn } from "@linted/testkit";
import { expect, it } from "vitest";

const config = "linted({ edition: 2, js: false, ts: false, css: false, format: false })";
const ASSETS = { "js/main.js": "", "css/site.css": "", "img/pot.png": "", "about.html": "" };

function page(body: string) {
  return `<!doctype html>\n<html lang="en">\n<head><title>Tea</title></head>\n<body>${body}</body>\n</html>\n`;
}

async function faultsIn(name: string, text: string, files: Files = ASSETS, uses: string[] = []) {
  const messages = await messagesIn(createProject({ files: { ...files, [name]: text }, config, uses }));
  return messages[name]?.filter(({ ruleId }) => ruleId === "linted-html/no-dead-links").map(({ message }) => message);
}

it.each([
  ['<script src="js/mian.js"></script>', '"js/mian.js" leads to no file. Did you mean "./js/main.js"?'],
  ['<a href="abuot.html#team">Us</a>', '"abuot.html" leads to no file. Did you mean "./about.html"?'],
  ['<img src="/img/kettle.png?v=2" alt="">', '"/img/kettle.png" leads to no file.'],
  ['<img src="img/Pot.png" alt="">', expect.stringContaining('is "./img/pot.png" on the disk')],
])("reports %s", async (body, message) => {
  expect(await faultsIn("index.html", page(body))).toEqual([message]);
});

it("reports a wrong way up, once another path shows where the page is served", async () => {
  const wrong = '<script src="js/main.js"></script>';
  expect(await faultsIn("shop/index.html", page(wrong))).toEqual([]);
  expect(await faultsIn("shop/index.html", page(`<img src="../img/pot.png" alt="">${wrong}`))).toEqual([
    '"js/main.js" leads to no file. Did you mean "../js/main.js"?',
  ]);
});

it("accepts routes, other hosts and what a template fills in", async () => {
  const addresses = [
    "account",
    "/feed.xml",
    "/shop/cart.html",
    "//example.com/a.js",
    "{{ base }}/a.png",
    "%PUBLIC_URL%/a.ico",
  ];
  expect(await faultsIn("index.html", page(addresses.map((each) => `<a href="${each}">A</a>`).join("")))).toEqual([]);
});

it("looks for the assets of a template, a fragment or a page with a base in any folder", async () => {
  const files = { "public/img/pot.png": "" };
  const body = '<img src="img/pot.png" alt=""><img src="cup.png" alt=""><img src="img/pit.png" alt="">';
  for (const text of [body, page(`{{ title }}${body}`), page(`<base href="/">${body}`)]) {
    expect(await faultsIn("views/a.html", text, files)).toEqual([expect.stringContaining("../public/img/pot.png")]);
  }
});

it("accepts what a build or a server makes", async () => {
  const text = page('<script src="js/app.js"></script>');
  expect(await faultsIn("index.html", text)).toHaveLength(1);
  expect(await faultsIn("index.html", text, { ...ASSETS, "src/app.ts": "" })).toEqual([]);
  expect(await faultsIn("index.html", text, { ...ASSETS, "server.js": 'app.get("/js/app.js", send);' })).toEqual([]);
  expect(await faultsIn("index.html", text, ASSETS, ["webpack"])).toEqual([]);
});
