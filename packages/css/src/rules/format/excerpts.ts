import type { Outline, Statement } from "../../parser/outline.js";
import type { Span } from "../../parser/tokens.js";

/** A head or a brace. Between two pieces there is only white space and semicolons. */
export interface Piece extends Span {
  readonly statement?: Statement;
}

/** A stretch of a sheet that can be laid out alone, inside the blocks that are open around it. */
export interface Excerpt {
  readonly pieces: readonly Piece[];
  /** Where the white space before the first piece starts. Only the first excerpt has any. */
  readonly start: number;
  /** The first statement of the next excerpt, on which the last gap depends. */
  readonly next?: Statement;
}

/** Such a comment has Malva pass over a whole block or sheet, which it must therefore see whole. */
const MALVA_DIRECTIVE = /^\/\*\s*(?:malva|dprint)-/u;

export function piecesOf(statements: readonly Statement[], into: Piece[] = []): Piece[] {
  for (const statement of statements) {
    const {
      head: { start, end },
      block,
    } = statement;
    into.push({ start, end, statement });
    if (!block) continue;
    into.push({ start: block.start, end: block.start + 1 });
    piecesOf(block.children, into).push({ start: block.end - 1, end: block.end });
  }
  return into;
}

/** Only a comment stays on the line of its neighbour. */
function willStartLine(text: string, previous: Piece, { kind, start }: Statement): boolean {
  const hasComment = kind === "comment" || previous.statement?.kind === "comment";
  return !hasComment || text.slice(previous.end, start).includes("\n");
}

/** Cuts a sheet, at any depth, into excerpts of about the given length. */
export function excerptsOf({ text, children, statements }: Outline, length: number): Excerpt[] {
  const canCut = !statements.some(({ head }) => MALVA_DIRECTIVE.test(head.text));
  const excerpts: Excerpt[] = [];
  let pieces: Piece[] = [];
  let start = 0;
  for (const piece of piecesOf(children)) {
    const previous = pieces.at(-1);
    const next = piece.statement;
    if (canCut && previous && next && piece.start - start >= length && willStartLine(text, previous, next)) {
      excerpts.push({ pieces, start, next });
      [pieces, start] = [[], piece.start];
    }
    pieces.push(piece);
  }
  return [...excerpts, { pieces, start }];
}
