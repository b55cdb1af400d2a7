// For what must be known of a component before Astro's compiler can be given it.

export const BRACES: string = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;

const TAG = String.raw`<(?<slash>/?)(?<name>[a-z][\w.:-]*)(?:\s(?:"[^"]*"|'[^']*'|[^<>{"']|${BRACES})*)?/?>`;
const UNREAD = String.raw`^\s*---[^]*?\n---|<!--[^]*?(?:-->|$)|<(?<raw>script|style)\b[^<>]*(?<!/)>[^]*?(?:</\k<raw>>|$)`;
const MARK = new RegExp(`${UNREAD}|${TAG}|[{}]`, "giu");

export const END_IS_OPTIONAL: RegExp =
  /^(?:body|caption|colgroup|d[dt]|head|li|opt(?:group|ion)|p|r[pt]|t(?:[dhr]|body|foot|head))$/u;

/** Each tag, with its `name` and `slash`. Also each brace, and each stretch that holds no markup. */
export function marksIn(text: string): RegExpExecArray[] {
  return [...text.matchAll(MARK)];
}
