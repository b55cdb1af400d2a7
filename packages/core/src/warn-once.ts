const told = new Set<string>();

/** Tells of a fault in the project's set-up, which would otherwise be repeated on every file. */
export function warnOnce(topic: string, message: string): void {
  if (told.has(topic)) return;
  told.add(topic);
  process.emitWarning(message, "LintedWarning");
}
