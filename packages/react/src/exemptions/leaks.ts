const EFFECT = /\buse\w*Effect\b/u;
const LISTENING = /\b(?<verb>add|remove)EventListener(?:\?\.)?\(\s*(?<event>[^,]+),\s*(?<listener>[\w$.]+\s*[),])?/gu;

function count(pattern: RegExp, text: string): number {
  return text.match(pattern)?.length ?? 0;
}

function outnumbers(starts: RegExp, ends: RegExp): (text: string) => boolean {
  return (text) => EFFECT.test(text) && count(starts, text) > count(ends, text);
}

/** A listener that is written in place has no name, and so matches no other. */
function keepsListener(text: string): boolean {
  if (!EFFECT.test(text)) return false;
  const calls = [...text.matchAll(LISTENING)].map(({ groups: { verb, event = "", listener } = {}, index }) => ({
    verb,
    pair: `${event} ${listener?.slice(0, -1).trim() ?? index}`,
  }));
  const removed = new Set(calls.filter(({ verb }) => verb === "remove").map(({ pair }) => pair));
  return calls.some(({ pair }) => !removed.has(pair));
}

/** By rule, whether a text starts something that it never ends. The rules follow only the simplest cleanups. */
export const LEAKS: Readonly<Record<string, (text: string) => boolean>> = {
  "web-api-no-leaked-event-listener": keepsListener,
  "web-api-no-leaked-intersection-observer": outnumbers(
    /\bnew IntersectionObserver\b/gu,
    /\.(?:disconnect|unobserve)\b/gu,
  ),
  "web-api-no-leaked-interval": outnumbers(/\bsetInterval\(/gu, /\bclear(?:Interval|Timeout)\b/gu),
  "web-api-no-leaked-resize-observer": outnumbers(/\bnew ResizeObserver\b/gu, /\.(?:disconnect|unobserve)\b/gu),
};
