export const SHEETS: RegExp = /\.(?:p?css|less|s[ac]ss|styl)$/iu;

/** Scripts, components, pages and templates. */
export const OTHER_SOURCES: RegExp =
  /\.(?:[cm]?[jt]sx?|astro|svelte|vue|[cx]?s?html?|svg|mdx|php|[eh]rb|haml|slim|heex|ejs|hbs|jinja2?|liquid|njk|pug|razor|twig)$/iu;
