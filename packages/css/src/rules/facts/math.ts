/** The start of a call whose arguments are calculations. */
export const MATH_CALL: RegExp =
  /^(?:(?:-moz-|-webkit-)?calc|calc-size|clamp|min|max|round|mod|rem|abs|sign|a?(?:sin|cos|tan)|atan2|pow|sqrt|hypot|log|exp)\($/u;
