// Run as a process: prints what the URL on standard input holds, or fails and prints why.
import { text } from "node:stream/consumers";
import { causeOf } from "./schema-error.js";

try {
  const url = new URL(await text(process.stdin));
  if (url.username || url.password) throw new Error("a URL may not hold a user name or password");
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  process.stdout.write(await response.text());
} catch (error) {
  process.stdout.write(causeOf((error as Error).cause ?? error) || "there is no connection");
  process.exitCode = 1;
}
