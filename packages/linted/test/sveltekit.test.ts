import { lint } from "@linted/testkit";
import { expect, it } from "vitest";

it("leaves to SvelteKit the types that it fills in, and no others", async () => {
  const bare = "export function GET({ params }) {\n  return new Response(params.id);\n}\n";
  const annotated = "export function GET({ text }: { text: string }) {\n  JSON.parse(text).go();\n}\n";
  const thrown =
    'import type {} from "@sveltejs/kit";\n\ndeclare function redirect(status: number): never;\n\nthrow redirect(302);\n';
  const unsafe = (...uses) => uses.map((use) => `@typescript-eslint/no-unsafe-${use}:2`);
  expect(
    await lint({
      files: {
        "src/routes/a/+server.ts": bare,
        "src/routes/b/+server.ts": annotated,
        "src/lib/get.ts": bare,
        "src/lib/away.ts": thrown,
      },
    }),
  ).toEqual({
    "src/routes/a/+server.ts": [],
    "src/routes/b/+server.ts": unsafe("call", "member-access"),
    "src/lib/get.ts": unsafe("argument", "member-access"),
    "src/lib/away.ts": [],
  });
});
