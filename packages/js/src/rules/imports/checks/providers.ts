/** What a host hands to the code that it runs. */
const OF_HOSTS =
  /^(?:@expo\/config-plugins|atom|bun|electron|k6|meteor|phoenix(?:_\w+)?|original-fs|pnpapi|uxp|photoshop|vscode)$/u;

/** For a framework's package, the modules that it makes up, or brings along for its users to import. */
const PROVIDED: readonly (readonly [provider: RegExp, provided: RegExp])[] = [
  [/^@docusaurus\//u, /^(?:@docusaurus|@generated|@site|@theme(?:-init|-original)?)\//u],
  [/^@(?:builder\.io|qwik\.dev)\//u, /^@qwik-/u],
  [/^@ionic\//u, /^(?:@ionic\/core|ionicons)$/u],
  [/^@rails\/webpacker$/u, /^postcss-(?:flexbugs-fixes|import|preset-env)$/u],
  [/^@vue\/cli-service$|^@rails\/webpacker$|^laravel-mix$|^react-scripts$/u, /^webpack$/u],
  [/^@types\/express$/u, /^express-serve-static-core$/u],
  [/^@quasar\/app/u, /^(?:quasar|vue|vue-router)$/u],
  [/^@wordpress\/scripts$/u, /^(?:@wordpress\/.+|jquery|lodash|moment|react|react-dom)$/u],
  [/^(?:@umijs\/max|umi)$/u, /^(?:antd|dva|react|react-dom|umi)$/u],
  [/^@(?:cedarjs|redwoodjs)\//u, /^(?:graphql-tag|types)$/u],
  [/^@sveltejs\/kit$|^astro$|^vitest$/u, /^vite$/u],
  [/^aws-cdk|^serverless|^@types\/aws-lambda$/u, /^(?:@aws-sdk\/.+|aws-sdk)$/u],
  [/^ember-/u, /^(?:@ember(?:-data)?\/.+|@glimmer\/.+|ember|htmlbars-inline-precompile|require|rsvp)$/u],
  [/^expo$/u, /^(?:@expo\/.+|expo-modules-core)$/u],
  [/^gatsby$/u, /^@reach\/router$/u],
  [/^jest$|^react-scripts$/u, /^@jest\/globals$/u],
  [/^next$/u, /^(?:client-only|server-only|styled-jsx)$/u],
  [
    /^(?:nuxt(?:3|-edge)?|nitro(?:pack)?)$/u,
    /^(?:@nuxt\/(?:kit|schema)|@unhead\/.+|@vue\/.+|consola|defu|h3|nitropack|ofetch|ufo|unstorage|vite|vue|vue-router|vuex)$/u,
  ],
  [/^sapper$/u, /^@sapper\//u],
  [/unocss|windicss/u, /^(?:uno|windi)[\w-]*\.css$/u],
  [/^vite-plugin-pages$|^vite-plugin-vue-layouts/u, /^(?:layouts|pages)-generated$/u],
  [/^vitepress$|^vuepress$/u, /^(?:@(?:internal|temp|theme|vuepress)\/.+|vite|vue)$/u],
  [/^@pinia\/nuxt$/u, /^pinia$/u],
  [/^@nuxtjs\/i18n$/u, /^vue-i18n$/u],
  [/^@vueuse\/nuxt$/u, /^@vueuse\/core$/u],
];

export function isProvided(name: string, declared: readonly string[]): boolean {
  return (
    OF_HOSTS.test(name) ||
    PROVIDED.some(([provider, provided]) => provided.test(name) && declared.some((each) => provider.test(each)))
  );
}
