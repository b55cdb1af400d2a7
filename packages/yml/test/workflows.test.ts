import { createProject, messagesIn } from "@linted/testkit";
import { expect, it } from "vitest";

const CHECKOUT = "{ uses: actions/checkout@v4 }";
const PROJECT = {
  "package.json": JSON.stringify({ type: "module", scripts: { build: "a", "test:unit": "b" } }),
  "web/package.json": JSON.stringify({ name: "@shop/web", scripts: { serve: "c" } }),
  ".github/actions/setup/action.yml": "name: Setup\n",
};

/** `<<a>>` stands for an expression. */
function braced(text: string) {
  return text.replaceAll(/<<(?=[ a-z]|>>)/gu, () => "${{").replaceAll(">>", "}}");
}

function job(body: string, rest = "") {
  return `on: push\njobs:\n  test:\n    runs-on: linux\n${body.replaceAll(/^/gmu, "    ")}\n${rest}`;
}

function steps(...items: string[]) {
  return job(`steps:\n${items.map((item) => `  - ${item}`).join("\n")}`);
}

function run(command: string) {
  return steps(CHECKOUT, `run: ${JSON.stringify(command)}`);
}

/** The messages of each workflow, joined. */
async function messagesOf(workflows: string[], edition = 2) {
  const names = workflows.map((_, index) => `.github/workflows/${index}.yml`);
  const written = Object.fromEntries(names.map((name, index) => [name, braced(workflows[index])]));
  const config = `linted({ edition: ${edition}, format: false, js: false })`;
  const found = await messagesIn(createProject({ files: { ...PROJECT, ...written }, config }));
  return names.map((name) => found[name].map(({ message }) => message).join("\n"));
}

async function expectMessages(cases: [workflow: string, message: string][]) {
  const found = await messagesOf(cases.map(([workflow]) => workflow));
  expect(found).toEqual(cases.map(([, message]) => message));
}

async function expectSilence(workflows: string[]) {
  await expectMessages(workflows.map((workflow) => [workflow, ""]));
}

it("finds wrong keys and values, once each", async () => {
  const valid = steps("run: a");
  await expectMessages([
    [valid.replace("runs-on", "run-on"), '"run-on" is no key of the job "test". Did you mean "runs-on"?'],
    [valid.replace("    runs-on: linux\n", ""), 'GitHub needs "runs-on" in the job "test".'],
    [valid.replace("on: push\n", ""), 'GitHub needs "on" in a workflow.'],
    [valid.replace("push", "[pull-request]"), 'GitHub has no event "pull-request". Did you mean "pull_request"?'],
    [valid.replace("push", "{ push: , branches: [main] }"), '"branches" does not belong in "on".'],
    [valid.replace("push", "{ issues: { types: open } }"), 'GitHub has no activity "open". Did you mean "opened"?'],
    [
      valid.replace("push", "{ schedule: [cron: 0 25 * * *] }"),
      '"0 25 * * *" is no schedule. Give a minute, an hour, a day, a month and a weekday.',
    ],
    [job("permissions: { id-token: read }"), 'GitHub expects "write" or "none" for "id-token".'],
    [job("timeout-minutes: long"), 'GitHub expects a number for "timeout-minutes".'],
    [job("env:"), 'GitHub expects a mapping for "env".'],
    [steps("name: Idle"), 'GitHub needs "run" or "uses" in this step.'],
    [steps("{ run: a, with: { b: c } }"), '"with" does not belong in this step, which has "run".'],
    [steps("{ uses: a/b@v1, cache: npm }"), '"cache" is no key of a step. An action\'s inputs go under "with".'],
  ]);
});

it("passes over what may be newer than the schema, and what the file does not tell", async () => {
  await expectSilence([
    job("sandbox: strict\npermissions: { telemetry: read }\nsteps: [{ run: a, retries: 2 }]"),
    steps("run: a").replace("push", "{ deployment_review: , issues: { types: [triaged] }, create: {} }"),
    job("steps: &all [run: a]", "  again: { runs-on: linux, steps: *all, outputs: { a: '<< steps.a.b >>' } }"),
    job("strategy:\n  matrix: << fromJSON(vars.ALL) >>\nname: << matrix.any >>"),
    job("strategy: { matrix: { os: [a], include: [Node: 1] } }\nname: << matrix.os >> << matrix['node'] >>"),
    steps("{ id: a, run: a }", "if: always() && steps.a.outcome == '}}'\n    run: << steps.*.outcome >>"),
    steps("run: echo << format('{0}}}', 'it''s') >>"),
  ]);
});

it("reads expressions", async () => {
  await expectMessages([
    [steps("run: << secret.KEY >>"), 'Expressions have no context "secret". Did you mean "secrets"?'],
    [job("if: startWith(github.ref, 'a')"), 'Expressions have no function "startWith". Did you mean "startsWith"?'],
    [
      job("if: secrets.KEY"),
      'GitHub does not give "secrets" to an expression in this place, only github, inputs, vars, needs.',
    ],
    [job("if: github.ref =="), "GitHub cannot read this expression. Unexpected end of expression: '=='."],
    [
      job("if: << github.ref >> == 'a'"),
      braced('This condition is text, so it always holds. Put all of it inside one "<< >>".'),
    ],
    [steps("run: << github.ref }"), 'An expression lacks its closing "}}", or a string in it its closing quote.'],
    [steps("uses: a/b@<< github.ref >>"), "GitHub takes no expression in this place."],
  ]);
});

it("finds names of nothing", async () => {
  const build = "  build: { runs-on: linux, outputs: { version: a } }\n";
  await expectMessages([
    [job("needs: [biuld]", build), 'The workflow has no job "biuld". Did you mean "build"?'],
    [job("needs: test"), 'The job needs "test", which cannot start before it. Break the circle.'],
    [job("if: needs.build.result", build), 'The job\'s "needs" lacks "build".'],
    [
      job("needs: build\nname: << needs.build.outputs.verison >>", build),
      'The job "build" has no output "verison". Did you mean "version"?',
    ],
    [
      steps("{ id: cache, run: a }", "run: << steps.cach.a >>"),
      'The job has no step with the id "cach". Did you mean "cache"?',
    ],
    [job("strategy: { matrix: { node: [1] } }\nname: << matrix.os >>"), 'The job\'s matrix has no "os".'],
    [job("name: << toJSON(inputs.tag) >>"), 'The workflow has no input "tag".'],
  ]);
});

it("finds local actions and workflows that are not there", async () => {
  await expectMessages([
    [steps(CHECKOUT, "uses: ./.github/actions/setup"), ""],
    [
      steps(CHECKOUT, "uses: ./.github/actions/set-up"),
      '"./.github/actions/set-up" leads to no folder with an action.yml. Did you mean "./.github/actions/setup"?',
    ],
    [steps(CHECKOUT, "{ uses: actions/checkout@v4, with: { repository: a/b, path: b } }", "uses: ./b/c"), ""],
    [steps(CHECKOUT, "run: git clone https://example.com/tools", "uses: ./tools/c"), ""],
    ["on: push\njobs: { a: { uses: ./.github/workflows/0.yml } }", ""],
    [
      "on: push\njobs: { a: { uses: ./.github/workflows/gone.yml } }",
      '"./.github/workflows/gone.yml" leads to no workflow.',
    ],
  ]);
});

it("finds scripts that the package in that folder lacks", async () => {
  const inWeb = 'web/package.json has no script "build".';
  await expectMessages([
    [run("npm ci\nCI=1 npm run -s test:units"), 'package.json has no script "test:units". Did you mean "test:unit"?'],
    [run("npm test"), 'package.json has no script "test". Did you mean "test:unit"?'],
    [run("yarn biuld"), 'package.json has no script "biuld". Did you mean "build"?'],
    [run("# it's built\ncd web &&\n  pnpm build"), inWeb],
    [run("(cd web && npm run serve); bun run lint"), 'package.json has no script "lint".'],
    [steps("uses: actions/setup-node@v4", "run: npm -C web run build"), inWeb],
    [run("npm run build --prefix=web"), inWeb],
    [run("pnpm --filter @shop/web run build"), inWeb],
    [run("yarn workspace @shop/web build"), inWeb],
    [`defaults: { run: { working-directory: web } }\n${run("npm run build")}`, inWeb],
    [
      steps("{ uses: actions/checkout@v4, with: { path: a } }", "{ run: npm run build, working-directory: a/web }"),
      inWeb,
    ],
  ]);
});

it("says nothing of a script where it is in doubt what runs, or where", async () => {
  await expectSilence([
    ...[
      "npm run lint --if-present",
      "npm run serve --workspaces",
      "npm run serve -w web",
      "pnpm -r run serve",
      "pnpm --filter './w*' serve",
      "npm run lint || true",
      "yarn run tsc && pnpm eslint . && bun test && npm ci",
      "npm run test:<< github.job >>",
      "cd $APP\nnpm run serve",
      "cd made-later && npm run serve",
      'echo "Try\nnpm run lint\n"',
      "cat <<EOF\nnpm run lint\nEOF",
      "if [ -f a ]; then\n  npm run lint\nfi",
      "npm pkg set scripts.lint=a && npm run lint",
    ].map(run),
    steps("uses: actions/download-artifact@v4", "run: npm run lint"),
    steps("{ uses: actions/checkout@v4, with: { repository: a/b } }", "run: npm run lint"),
    steps("{ uses: actions/checkout@v4, with: { ref: docs } }", "run: npm run lint"),
    run("npm run lint").replace("push", "workflow_call"),
  ]);
});

it("underlines the name, and leaves other YAML and edition 1 alone", async () => {
  const text = steps(CHECKOUT, "run: |\n      npm ci\n      npm run lint");
  const files = {
    ...PROJECT,
    ".github/workflows/a.yml": text,
    "template/.github/workflows/a.yml": text,
    "a.yml": text,
  };
  const found = await messagesIn(createProject({ files, config: "linted({ edition: 2, format: false })" }));
  expect(found).toMatchObject({
    ".github/workflows/a.yml": [{ ruleId: "linted-yml/no-missing-scripts", line: 9, column: 19, endColumn: 23 }],
    "template/.github/workflows/a.yml": [],
    "a.yml": [],
  });
  expect(await messagesOf([text, job("needs: gone\nstep: []")], 1)).toEqual(["", ""]);
});
