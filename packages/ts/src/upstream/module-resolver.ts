import Module from "node:module";

type Resolve = (request: string, parent: { filename?: string } | undefined, ...rest: unknown[]) => string;

// eslint-plugin-svelte asks in the name of a placeholder file in the working directory.
const LINT_TOOL =
  /node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]*(?:eslint|ts-api-utils)(?!.*node_modules)|__placeholder__\.js$/u;

/** Has the lint tools' `require("typescript")` lead to this copy. Node 20 has no hook for that but its own resolver. */
export function redirectLintTools(classic: NodeJS.Require): void {
  const targets = new Map(
    ["typescript", "typescript/lib/tsserverlibrary"].map((request) => [request, classic.resolve(request)]),
  );
  const loader = Module as unknown as { _resolveFilename: Resolve };
  const resolve = loader._resolveFilename.bind(Module);
  loader._resolveFilename = (request, parent, ...rest) => {
    const target = targets.get(request);
    return target !== undefined && LINT_TOOL.test(parent?.filename ?? "") ? target : resolve(request, parent, ...rest);
  };
}
