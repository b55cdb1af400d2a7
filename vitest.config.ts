import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/*.test.ts"],
    // Built packages load their plugins with require(), so Node has to run them as they are.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//u, /\/linted-test-[^/]+\//u] } },
    // A worker loads ESLint, TypeScript and the plugins once, for all of its files.
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 600_000,
    hookTimeout: 180_000,
  },
});
