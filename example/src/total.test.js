import { expect, it } from "vitest";
import { total } from "./total.js";

it.only("adds prices", () => {
  expect(total([1, 2])).toBe(3);
});
