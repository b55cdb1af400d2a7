import jsTokens, { type Token } from "js-tokens";

const JSON_FILE = /\.json[c5]?$/u;

function isNumber({ type }: Token): boolean {
  return type === "NumericLiteral";
}

/** The printer would make `1.5` of `1.50`, and a reader of JSON can tell the two apart. */
export function withNumbersOf(text: string, printed: string, name: string): string {
  if (!JSON_FILE.test(name) || printed === text) return printed;
  const written = [...jsTokens(text)].filter(isNumber).reverse();
  return [...jsTokens(printed)].map((token) => (isNumber(token) ? (written.pop() ?? token) : token).value).join("");
}
