const SEPARATOR = /(\s*(?:&&|\|\||;)\s*)/u;
const ESLINT_COMMAND = /^(?:npx\s+|\S*node_modules\/\.bin\/)?(?:eslint|xo|next\s+lint|vue-cli-service\s+lint)(?:\s|$)/u;

/** The script with linted in ESLint's place. Every other command stays, a formatter's check above all. */
export function withLinted(script: string): string {
  const parts = script.split(SEPARATOR);
  const first = parts.findIndex((part) => ESLINT_COMMAND.test(part));
  if (first === -1) return `${script} && linted`;
  return parts.with(first, /\s--fix(?:\s|$)/u.test(parts[first] ?? "") ? "linted --fix" : "linted").join("");
}
