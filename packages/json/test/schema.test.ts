import { execFileSync, spawn } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { createProject, type Files, messagesIn, writeFiles } from "@linted/testkit";
import { describe, expect, it, onTestFinished, vi } from "vitest";

const PORT = { type: "object", properties: { port: { type: "integer" } }, additionalProperties: false };
const NOT_INTEGER = '"port" must be an integer.';

const asJson = (value: unknown) => JSON.stringify(value, undefined, 2);
const naming = ($schema: string, port: unknown = "eighty") => asJson({ $schema, port });

/** The messages of each file that has some, as `line: text`. */
async function problemsIn(folder: string) {
  const found = Object.entries(await messagesIn(folder)).filter(
    ([name, messages]) => name.endsWith(".json") && messages.length > 0,
  );
  return Object.fromEntries(
    found.map(([name, messages]) => [name, messages.map(({ line, message }) => `${line}: ${message}`)]),
  );
}

function projectWith(files: Files, options: object = {}) {
  return createProject({ files, config: `linted(${asJson({ format: false, ...options })})` });
}

describe("local schemas", () => {
  it("finds schemas by any kind of path, and follows their references", async () => {
    const folder = projectWith(
      {
        "port.json": asJson(PORT),
        "node_modules/tool/schema.json": asJson(PORT),
        "my schemas/100%.yaml": "properties:\n  port:\n    $ref: ./parts.json#/$defs/port\n",
        "my schemas/parts.json": `// parts\n${asJson({ $id: "https://tool.invalid/v1/parts.json", $defs: { port: { $ref: "int.json" }, PORT } })}`,
        "my schemas/int.json": asJson({ type: "integer" }),
        "good.json": naming("./port.json", 80),
        "editor.json": naming("vscode://schemas/color-theme"),
        "sub/up.json": naming("..\\port.json"),
        "installed.json": naming("./node_modules/tool/schema.json"),
        "yaml.json": naming("my schemas/100%.yaml"),
        "part.json": naming("my schemas/parts.json#/$defs/PORT"),
        "config/a.json": '{\n"port": 1.5 }',
        "inline/a.json": "[]",
      },
      {
        ignores: ["my schemas"],
        schemas: { "./config/*.json": "port.json", "good.json": "port.json", inline: { type: "object" } },
      },
    );
    expect(await problemsIn(folder)).toEqual({
      ...Object.fromEntries(
        ["sub/up", "installed", "yaml", "part"].map((name) => [`${name}.json`, [`3: ${NOT_INTEGER}`]]),
      ),
      "config/a.json": [`2: ${NOT_INTEGER}`],
      "inline/a.json": ["1: The document must be an object."],
    });
  });

  it("words each mistake once, in every draft", async () => {
    const draft = (name: string) => `http://json-schema.org/${name}/schema#`;
    const shape = (kind: string, size: string) => ({
      type: "object",
      properties: { kind: { const: kind }, [size]: { type: "number" } },
    });
    const list = { $dynamicAnchor: "node", type: "array", items: { $dynamicRef: "#node" } };
    const cases: [schema: object, data: unknown, ...problems: string[]][] = [
      [PORT, { prot: 1 }, '2: "prot" is not allowed here.'],
      [{ required: ["name"] }, {}, '1: The document lacks the required property "name".'],
      [{ items: { type: "string", enum: ["a", "b"] } }, ["a", 1], '3: "1" must be "a" or "b".'],
      [
        { anyOf: [{ type: "string" }, { type: "array" }, { const: false }] },
        1,
        "1: The document must be a string, an array or false.",
      ],
      [
        { oneOf: [shape("box", "side"), shape("ball", "radius")] },
        { kind: "ball", radius: "1" },
        '3: "radius" must be a number.',
      ],
      [{ anyOf: [{ type: "string" }, PORT] }, { port: "" }, `2: ${NOT_INTEGER}`],
      [{ properties: { "a/b~": { format: "date" } } }, { "a/b~": "2001-02-30" }, '2: "a/b~" must be a valid date.'],
      [{ propertyNames: { maxLength: 1 } }, { ab: 1 }, '2: The name of "ab" must have a length of at most 1.'],
      [
        { items: { pattern: String.raw`^\_[\w-.]{2}$` } },
        ["_a-", "b"],
        expect.stringMatching(/^3: "1" must match/u) as string,
      ],
      [
        { $schema: draft("draft-04"), minimum: 1, exclusiveMinimum: true },
        1,
        "1: The document must be greater than 1.",
      ],
      [{ $schema: draft("draft-07"), $ref: "#/definitions/any", type: "string", definitions: { any: {} } }, 1],
      [{ $ref: "#/$defs/low", $defs: { low: { maximum: 0 } } }, 1, "1: The document must be at most 0."],
      [{ allOf: [{ properties: PORT.properties }], unevaluatedProperties: false }, { port: "" }, `2: ${NOT_INTEGER}`],
      [{ prefixItems: [true], items: false }, [1, 2], '3: "1" is not allowed here.'],
      [list, [[1]], '3: "0.0" must be an array.'],
      [
        { $ref: "#list", $defs: { list: { $dynamicAnchor: "list", type: "array" } } },
        1,
        "1: The document must be an array.",
      ],
      [
        { $dynamicRef: "#list", $defs: { list: { $anchor: "list", type: "array" } } },
        1,
        "1: The document must be an array.",
      ],
      [{ oneOf: [{ type: "number" }, { $ref: "https://tool.invalid/unfetched.json" }] }, 1],
    ];
    const found = await problemsIn(
      projectWith(Object.fromEntries(cases.map(([, data], index) => [`${index}.json`, asJson(data)])), {
        schemas: Object.fromEntries(cases.map(([schema], index) => [`${index}.json`, schema])),
      }),
    );
    expect(cases.map((_, index) => found[`${index}.json`] ?? [])).toEqual(cases.map(([, , ...problems]) => problems));
  });

  it("says once what is wrong with a schema, and the cure", async () => {
    const schemas = {
      syntax: "{",
      type: '{ "type": "text" }',
      ref: '{ "$ref": "#/nowhere" }',
      loop: '{ "$ref": "#" }',
    };
    const folder = projectWith(
      {
        ...Object.fromEntries(Object.entries(schemas).map(([name, text]) => [`schemas/${name}.json`, text])),
        ...Object.fromEntries(
          [...Object.keys(schemas), "absent"].map((name) => [`${name}.json`, naming(`schemas/${name}.json`)]),
        ),
        "uninstalled.json": naming("./node_modules/tool/schema.json"),
      },
      { ignores: ["schemas"] },
    );
    const saying = (pattern: RegExp) => [expect.stringMatching(pattern) as string];
    expect(await problemsIn(folder)).toEqual({
      "absent.json": ['2: The schema "schemas/absent.json" does not exist. Correct the path.'],
      "uninstalled.json": saying(/Install the project's dependencies/u),
      "syntax.json": saying(/is broken: .*Mend the schema/u),
      "type.json": saying(/#\/type must be among/u),
      "ref.json": saying(/has nothing at "#\/nowhere"/u),
      "loop.json": saying(/circle/u),
    });
  });

  it("notices a change in a schema, and publishes each file that it looked for", async () => {
    const folder = projectWith({ "a.json": naming("s.json"), "s.json": '{ "$ref": "t.json" }' });
    const published: unknown[] = [];
    const listener = (message: unknown) => published.push(message);
    subscribe("linted:dependency", listener);
    expect(await problemsIn(folder)).toEqual({ "a.json": [expect.stringContaining('"t.json" does not exist')] });
    unsubscribe("linted:dependency", listener);
    expect(published).toEqual(
      ["s.json", "t.json"].map((name) => ({ file: path.join(folder, "a.json"), dependency: path.join(folder, name) })),
    );

    writeFiles(folder, { "t.json": asJson(PORT) });
    expect(await problemsIn(folder)).toEqual({ "a.json": [`3: ${NOT_INTEGER}`] });
    writeFiles(folder, { "t.json": "true" });
    expect(await problemsIn(folder)).toEqual({});
  });

  it("loads neither the validator nor another language for a file without a schema", () => {
    const folder = projectWith({
      "a.json": naming("https://tool.invalid/s.json"),
      "b.json": naming("s.json"),
      "s.json": "{}",
    });
    const script = `
      import { createRequire } from "node:module";
      import { ESLint } from "eslint";
      for (const file of ["a.json", "b.json"]) {
        await new ESLint().lintFiles(file);
        console.log(Object.keys(createRequire(import.meta.url).cache).join().match(/checking\\.js|\\/(typescript|svelte|yaml)@/g)?.join());
      }`;
    expect(
      execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: folder, encoding: "utf8" }),
    ).toBe("undefined\nchecking.js\n");
  });
});

describe("remote schemas", () => {
  /** Linting blocks this process while it fetches, so the server has its own. It logs each request to a file. */
  async function serve() {
    for (const name of Object.keys(process.env).filter((key) => /_proxy$/iu.test(key))) vi.stubEnv(name, undefined);
    onTestFinished(() => void vi.unstubAllEnvs());
    const log = path.join(createProject({ files: { log: "" } }), "log");
    const script = `
      const pages = ${asJson({ "/main.json": asJson({ $ref: "port.json" }), "/port.json": asJson(PORT), "/page": "<html>" })};
      require("node:http").createServer(({ url }, response) => {
        require("node:fs").appendFileSync(process.argv[1], url + " ");
        if (url === "/latest/main.json") response.writeHead(302, { location: "/main.json" }).end();
        else response.writeHead(url in pages ? 200 : 404).end(pages[url]);
      }).on("connect", function (_request, socket) {
        // As a proxy, it leads every tunnel back to itself.
        require("node:fs").appendFileSync(process.argv[1], "CONNECT ");
        socket.write("HTTP/1.1 200 OK\\r\\n\\r\\n");
        socket.on("error", () => {}).pipe(require("node:net").connect(this.address().port, "127.0.0.1")).pipe(socket);
      }).listen(0, "127.0.0.1", function () { console.log(this.address().port); });`;
    const server = spawn(process.execPath, ["-e", script, log]);
    onTestFinished(() => void server.kill());
    const origin = `http://127.0.0.1:${String(await once(server.stdout, "data")).trim()}`;
    return { origin, requests: () => fs.readFileSync(log, "utf8").trim() };
  }

  it("fetches nothing unasked", async () => {
    const { origin, requests } = await serve();
    const files = {
      "a.json": naming(`${origin}/main.json`),
      "b.json": naming("s.json"),
      "s.json": asJson({ $ref: `${origin}/port.json` }),
    };
    expect(await problemsIn(projectWith(files, { schemas: { "*.json": {} } }))).toEqual({});
    expect(requests()).toBe("");
  });

  it("fetches a URL in the options once, and keeps a copy", async () => {
    const { origin, requests } = await serve();
    const folder = projectWith(
      { "a.json": naming(`${origin}/other.json`), "b.json": '{ "port": 1 }' },
      { schemas: { "?.json": `${origin}/main.json` } },
    );
    expect(await problemsIn(folder)).toEqual({ "a.json": [`3: ${NOT_INTEGER}`] });
    expect(requests()).toBe("/main.json /port.json");
    expect(fs.readdirSync(path.join(folder, "node_modules/.cache/linted/schemas"))).toHaveLength(2);
  });

  it("starts a reference at the end of the redirects, also from the copy", async () => {
    const { origin, requests } = await serve();
    const folder = projectWith(
      { "a.json": naming(""), "b.json": naming("") },
      { schemas: { "?.json": `${origin}/latest/main.json` } },
    );
    expect(await problemsIn(folder)).toEqual({ "a.json": [`3: ${NOT_INTEGER}`], "b.json": [`3: ${NOT_INTEGER}`] });
    expect(requests()).toBe("/latest/main.json /main.json /port.json");
  });

  it("goes through the environment's proxy, unless NO_PROXY names the host", async () => {
    const [proxy, { origin, requests }] = [await serve(), await serve()];
    const problemsUnder = (url) => problemsIn(projectWith({ "a.json": naming(url) }, { remoteSchemas: true }));
    vi.stubEnv("HTTPS_PROXY", proxy.origin);
    // The tunnel is made, though nothing behind it speaks TLS.
    await problemsUnder(`${origin.replace("http", "https")}/port.json`);
    expect(proxy.requests()).toBe("CONNECT");
    vi.stubEnv("HTTP_PROXY", proxy.origin);
    expect(await problemsUnder(`${origin}/port.json`)).toEqual({ "a.json": [`3: ${NOT_INTEGER}`] });
    expect(requests()).toBe("");
    vi.stubEnv("NO_PROXY", "127.0.0.1");
    await problemsUnder(`${origin}/port.json`);
    expect(requests()).toBe("/port.json");
  });

  it("fetches what files name under remoteSchemas, and explains a failure", async () => {
    const { origin, requests } = await serve();
    const pages = { a: "port.json", b: "gone.json", c: "gone.json", d: "page" };
    const files = Object.fromEntries(
      Object.entries(pages).map(([name, page]) => [`${name}.json`, naming(`${origin}/${page}`)]),
    );
    expect(await problemsIn(projectWith(files, { remoteSchemas: true }))).toEqual({
      "a.json": [`3: ${NOT_INTEGER}`],
      "b.json": [expect.stringContaining("the server answered 404. Check the address")],
      "c.json": [expect.stringContaining("404")],
      "d.json": [expect.stringContaining("the answer is not a schema")],
    });
    expect(requests().split(" ").sort()).toEqual(["/gone.json", "/page", "/port.json"]);
  });
});
