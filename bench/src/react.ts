import fs from "node:fs";
import path from "node:path";

type Manifest = Partial<Record<"dependencies" | "devDependencies", object>>;

export const REACT_TOOLS = ["eslint-plugin-react-hooks", "@eslint-react/eslint-plugin", "eslint-plugin-jsx-a11y-x"];

export function isReactApp(cwd: string): boolean {
  const file = path.join(cwd, "package.json");
  if (!fs.existsSync(file)) return false;
  const { dependencies, devDependencies } = JSON.parse(fs.readFileSync(file, "utf8")) as Manifest;
  return "react" in { ...dependencies, ...devDependencies };
}

/**
 * What the guides of typescript-eslint and the three plugins have people write. A rule that two of them have runs once.
 */
export function stockReactConfig(ignores: readonly string[]): string {
  return `import react from "@eslint-react/eslint-plugin";
import accessibility from "eslint-plugin-jsx-a11y-x";
import hooks from "eslint-plugin-react-hooks";
import ts from "typescript-eslint";

const repeated = Object.keys(hooks.rules).filter(name => name in react.rules);

export default [
  { ignores: ${JSON.stringify(ignores)} },
  ...ts.configs.strictTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
  hooks.configs.flat.recommended,
  react.configs["recommended-typescript"],
  accessibility.configs.recommended,
  { rules: Object.fromEntries(repeated.map(name => ["@eslint-react/" + name, "off"])) },
  { ...ts.configs.disableTypeChecked, files: ["**/*.{js,mjs,cjs,jsx}"] },
];
`;
}
