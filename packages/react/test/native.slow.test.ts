import { createProject, findings } from "@linted/testkit";
import { expect, it } from "vitest";
import { CONFIG, EASILY_MISSED, faultFiles, PEERS, rendering } from "./samples.js";

it("finds what ESLint finds", () => {
  const hidden = Object.fromEntries(EASILY_MISSED.map(([, code], index) => [`${index}.tsx`, code]));
  const config = CONFIG.replace("typeAware: false, ", "");
  const cwd = createProject({ config, uses: PEERS, files: { ...faultFiles("js"), ...faultFiles("tsx"), ...hidden } });
  const untypedIn = (engine: string) =>
    Object.entries(findings(cwd, `--no-cache --engine ${engine}`)).map(([name, own]) => [
      name,
      own.filter((each) => !each.startsWith("@typescript-eslint/")),
    ]);
  const native = Object.fromEntries(untypedIn("native"));
  expect(native).toEqual(Object.fromEntries(untypedIn("eslint")));
  for (const [index, [ruleId]] of EASILY_MISSED.entries()) expect.soft(native[`${index}.tsx`]).toContain(ruleId);
});

it("runs a plugin's rules wherever the user's settings change what they find", () => {
  const config = `[...${CONFIG}, { settings: { "jsx-a11y-x": { components: { "props.Photo": "img" } } } }]`;
  const cwd = createProject({ config, uses: PEERS, files: { "Cart.jsx": rendering("<props.Photo />") } });
  expect(JSON.stringify(findings(cwd, "Cart.jsx"))).toContain("jsx-a11y-x/alt-text");
});
