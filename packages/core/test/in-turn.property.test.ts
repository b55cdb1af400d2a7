import { inTurn } from "@linted/core/internal";
import fc from "fast-check";
import { expect, it } from "vitest";

const aText = fc.array(fc.constantFrom("class ", "throw ", "subclass ", "\n", "{ ")).map((words) => words.join(""));

it("finds two patterns where one with anything in its middle does", () => {
  const sign = inTurn(/\bclass\s/u, /\bthrow\s/u);
  fc.assert(
    fc.property(aText, (text) => {
      expect(sign.test(text)).toBe(/\bclass\s[^]*\bthrow\s/u.test(text));
    }),
    { seed: 1, numRuns: 200 },
  );
});
