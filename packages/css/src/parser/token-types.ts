import { tokenTypes as declared } from "@eslint/css-tree";

type Name =
  | "AtKeyword"
  | "CDC"
  | "CDO"
  | "Colon"
  | "Comment"
  | "Dimension"
  | "Function"
  | "Hash"
  | "Ident"
  | "Number"
  | "Percentage"
  | "Semicolon"
  | "String"
  | "Url"
  | "WhiteSpace"
  | `${"Left" | "Right"}${"CurlyBracket" | "Parenthesis" | "SquareBracket"}`;

/** css-tree declares these as a bare record. */
export const tokenTypes = declared as Readonly<Record<Name, number>>;

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Token extends Span {
  readonly type: number;
  readonly text: string;
}
