import ts from "typescript";

export const VUE_TOOLS = ["eslint-plugin-vue", "vue-eslint-parser"];

export function isVueApp(cwd: string): boolean {
  return ts.sys.readDirectory(cwd, [".vue"], ["**/node_modules"]).length > 0;
}

/** What the guides of typescript-eslint and eslint-plugin-vue have people write, without the plugin's layout rules. */
export function stockVueConfig(ignores: readonly string[]): string {
  return `import vue from "eslint-plugin-vue";
import ts from "typescript-eslint";

export default [
  { ignores: ${JSON.stringify(ignores)} },
  ...ts.configs.strictTypeChecked,
  { languageOptions: { parserOptions: { projectService: true, extraFileExtensions: [".vue"] } } },
  ...vue.configs["flat/recommended"],
  vue.configs["no-layout-rules"],
  { files: ["**/*.vue"], languageOptions: { parserOptions: { parser: ts.parser } } },
  { ...ts.configs.disableTypeChecked, files: ["**/*.{js,mjs,cjs,jsx}"] },
];
`;
}
