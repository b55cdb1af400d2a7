export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface TemplateTag extends Span {
  readonly kind: "template";
  readonly text: string;
}

/** How a template tag divides the markup. Tags of one `family` pair up like brackets. */
export type Control = { readonly role: "branch" } | { readonly role: "close" | "open"; readonly family: string };

/** Stands for each character of a template tag, so that none of them reads as markup. */
export const MASK = "\u001A";

// A body never runs over its own opener, which keeps the search linear.
const TEMPLATE_TAG = new RegExp(
  [
    /^---[ \t]*\r?\n(?:[^]*?\n)??---(?=\s|$)/u,
    /^\+\+\+[ \t]*\r?\n(?:[^]*?\n)??\+\+\+(?=\s|$)/u,
    // Blocks whose body is dropped or escaped.
    /\{%-?\s*(?<opaque>comment|highlight|pygment|codeblock|filter(?=\s+\w*escape))\b(?:(?!\{%-?\s*\k<opaque>\b)[^])*?\bend\k<opaque>\s*-?%\}/u,
    /\{\{~?!--(?:(?!\{\{~?!--)[^])*?--~?\}\}/u,
    /\{\{-?\s*\/\*(?:(?!\{\{-?\s*\/\*)[^])*?\*\/\s*-?\}\}/u,
    /\{\{\{?(?:(?!\{\{|<\/(?:script|style))[^])*?\}\}\}?/u,
    /\{%(?:(?!\{%)[^])*?%\}/u,
    // In minified CSS, `{#` also comes before an id.
    /\{#(?![\w-]+[{,.:>[])(?:(?!\{#)[^])*?#\}/u,
    /<%(?:(?!<%)[^])*?%>/u,
    /<\?(?:php\b|=|\s)[^]*?(?:\?>|$)/u,
    /%(?:sveltekit\.[\w.]+|[A-Z]+_[A-Z\d_]+|MODE)%/u,
    // Angular's control flow.
    /(?:\}\s*|(?<![\w@]))@(?:if|else if|for|switch|case) ?\((?:[^@{}]|\{[^@{}]*\})*?\)\s*\{/u,
    /(?:\}\s*|(?<![\w@]))@(?:else|default|empty|defer|placeholder|loading|error) ?(?:\([^@{}]*\)\s*)?\{/u,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gu",
);

export function templateTagsIn(text: string): TemplateTag[] {
  return [...text.matchAll(TEMPLATE_TAG)].map(({ index, 0: tag }) => ({
    kind: "template",
    start: index,
    end: index + tag.length,
    text: tag,
  }));
}

export function withMasks(text: string): string {
  return text.replaceAll(TEMPLATE_TAG, (tag) => MASK.repeat(tag.length));
}

const BRANCH = /^(?:else|elif|elsif|elseif|empty|when|plural)\b|^\^$/u;

/** Jinja, Django, Twig, Liquid and Nunjucks. */
function statementControl(body: string): Control {
  const [, end, family = ""] = /^(end_?)?(\w*)/u.exec(body) ?? [];
  return { role: end === undefined ? "open" : "close", family };
}

/** Handlebars, Mustache and Go. */
function mustacheControl(body: string): Control | undefined {
  if (/^(?:[#^]|(?:if|range|with|define|block)\s)/u.test(body)) return { role: "open", family: "{{" };
  return /^(?:\/\s*\w|end$)/u.test(body) ? { role: "close", family: "{{" } : undefined;
}

/** ERB, EJS, PHP and Angular. */
function codeControl(body: string, family: string): Control | undefined {
  const closes = /^(?:\}|end(?:if|for|foreach|while|switch)?\b)/u.test(body);
  const opens =
    /(?:\{|\)\s*:|\bdo(?:\s*\|[^|]*\|)?)$/u.test(body) ||
    /^(?:if|unless|case|for|while)\b(?![^]*(?:[;}]|\bend)$)/u.test(body);
  if (opens === closes) return opens ? { role: "branch" } : undefined;
  return { role: opens ? "open" : "close", family };
}

export function controlOf({ text }: TemplateTag): Control | undefined {
  if (/^[@}]/u.test(text)) return codeControl(text, "@");
  const body = text
    .slice(2, -2)
    .replace(/^(?:php|[-+~=_])/u, "")
    .replace(/[-+~_]$/u, "")
    .trim();
  const opener = text.slice(0, 2);
  if (!["{%", "{{", "<%", "<?"].includes(opener)) return undefined;
  if (BRANCH.test(body) && (opener !== "{{" || /^else|^\^/u.test(body))) return { role: "branch" };
  if (opener === "{%") return statementControl(body);
  return opener === "{{" ? mustacheControl(body) : codeControl(body, opener);
}
