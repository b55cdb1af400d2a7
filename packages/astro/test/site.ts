export const uses = ["astro", "eslint-plugin-astro"];

export function component(frontMatter: string, template = "<p>Tea</p>") {
  return `---\n${frontMatter}\n---\n${template}\n`;
}

/** A project with as much of Astro's types as the rules meet. Its `.astro` folder is not generated. */
export const site = {
  "tsconfig.json":
    '{ "compilerOptions": { "strict": true, "jsx": "preserve" }, "include": [".astro/types.d.ts", "src"] }\n',
  "node_modules/astro/package.json": '{ "name": "astro", "version": "5.0.0", "types": "index.d.ts" }',
  "node_modules/astro/index.d.ts": `export interface AstroGlobal<Props> {
    props: Props;
    params: Record<string, string | undefined>;
    redirect: (path: string) => Response;
  }`,
  "node_modules/astro/client.d.ts":
    'declare module "astro:content" { export const getCollection: (...all: any[]) => any; }',
};
