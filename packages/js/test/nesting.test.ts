import { lint } from "@linted/testkit";
import { expect, it } from "vitest";

const SHAPES = {
  arrays: (n: number) => `${"[".repeat(n)}${"]".repeat(n)}`,
  objects: (n: number) => `${"{ a: ".repeat(n / 4)}1${" }".repeat(n / 4)}`,
  sum: (n: number) => `a${' + "a, b; c"'.repeat(n * 2)}`,
  members: (n: number) => `a${".b".repeat(n)}`,
  calls: (n: number) => `a${"\n  .b(1, 2)".repeat(n / 2)}`,
  arrows: (n: number) => `${"() => ".repeat(n)}a`,
  ternaries: (n: number) => `${"a ? 1 : ".repeat(n)}0`,
  templates: (n: number) => `${"`${".repeat(n / 4)}a${"}`".repeat(n / 4)}`,
  branches: (n: number) =>
    `() => {\n${Array.from({ length: n }, (_, index) => `if (a === ${index}) a();\nelse `).join("")}a();\n}`,
  sumsOfSums: (n: number) => `${"(".repeat(n / 20)}a${`${" + a".repeat(40)})`.repeat(n / 20)}`,
  elements: (n: number) => `${"<p>a, b".repeat(n)}${"</p>".repeat(n)}`,
};

function scriptsOfDepth(depth: number, extension: string) {
  return Object.fromEntries(
    Object.entries(SHAPES).map(([name, shape]) => [
      `${name}-${depth}.${extension}`,
      `debugger;\nexport default ${shape(depth)};\n`,
    ]),
  );
}

it.each(["js", "tsx"])("lints a .%s file up to the limit, and refuses one beyond it", async (extension) => {
  const within = scriptsOfDepth(380, extension);
  const beyond = { ...scriptsOfDepth(420, extension), ...scriptsOfDepth(10_000, extension) };
  const found = await lint({ config: "linted({ format: false, typeAware: false })", files: { ...within, ...beyond } });
  const refusal = [expect.stringMatching(/nested too deeply.*400 levels.*"ignores"/u)];
  expect(found).toEqual({
    ...Object.fromEntries(Object.keys(within).map((name) => [name, expect.arrayContaining(["no-debugger:1"])])),
    ...Object.fromEntries(Object.keys(beyond).map((name) => [name, refusal])),
  });
});

it("does not take length for depth", async () => {
  const files = {
    "statements.js": "console.log(1)\n".repeat(2000),
    "siblings.jsx": `export default <ul>${"<li>it's (one</li>\n".repeat(1000)}</ul>;\n`,
    "string.js": `export default "${"([{".repeat(1000)}";\n`,
  };
  expect(await lint({ files })).toEqual({ "statements.js": [], "siblings.jsx": [], "string.js": [] });
});
