// Run as a process: prints where the URL on standard input leads and what that holds, or fails and prints why.
import { text } from "node:stream/consumers";
import { causeOf } from "./schema-error.js";

/** Node's own `fetch` goes past the proxy that the environment names. */
async function get(url: URL): Promise<Pick<Response, "ok" | "status" | "text" | "url">> {
  if (!Object.keys(process.env).some((name) => /^https?_proxy$/iu.test(name))) return fetch(url);
  const undici = await import("undici");
  return undici.fetch(url, { dispatcher: new undici.EnvHttpProxyAgent() });
}

function rootCause(error: unknown): unknown {
  return error instanceof Error && error.cause instanceof Error ? rootCause(error.cause) : error;
}

try {
  const url = new URL(await text(process.stdin));
  if (url.username || url.password) throw new Error("a URL may not hold a user name or password");
  const response = await get(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  process.stdout.write(`${response.url}\n${await response.text()}`);
} catch (error) {
  process.stdout.write(causeOf(rootCause(error)) || "there is no connection");
  process.exitCode = 1;
}
