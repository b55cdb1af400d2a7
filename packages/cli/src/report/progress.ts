const MANY_FILES = 20;
const LONG_RUN_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\u001B[K";

export interface Progress {
  readonly advance: () => void;
  readonly end: () => void;
}

/** Keeps one line up to date on a terminal, in a run that has many files or turns out to be slow. */
export function startProgress(total: number): Progress {
  const isWatched = process.stderr.isTTY && process.env.TERM !== "dumb";
  let done = 0;
  let isDrawn = false;
  let nextDraw = total >= MANY_FILES ? 0 : performance.now() + LONG_RUN_MS;

  function draw(): void {
    if (!isWatched || performance.now() < nextDraw) return;
    process.stderr.write(`${CLEAR_LINE}Linting ${done}/${total} files`);
    isDrawn = true;
    nextDraw = performance.now() + REDRAW_MS;
  }

  draw();
  return {
    advance() {
      done += 1;
      draw();
    },
    end() {
      if (isDrawn) process.stderr.write(CLEAR_LINE);
    },
  };
}
