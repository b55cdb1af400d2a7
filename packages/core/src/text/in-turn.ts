/** Tests for one pattern, and then for another from there on. One with `[^]*` in its middle takes quadratic time. */
export function inTurn(first: RegExp, second: RegExp): Pick<RegExp, "test"> {
  return {
    test(text) {
      const start = text.search(first);
      return start !== -1 && second.test(text.slice(start));
    },
  };
}
