import { type Layer, restriction } from "@linted/core";

/** What the `limits` preset shares with the scopes that extend this one. */
export const limits = {
  /** Where long runs of plain statements and literal numbers are the point. */
  relaxedFiles: [
    "**/*.{test,spec,e2e,cy}.*",
    "**/{test,tests,__tests__,e2e}/**",
    "**/{migration,migrations,migrate,seed,seeds,seeders}/**",
    "**/{seed,seeds,*.seed,*.migration}.*",
  ],
  mostParameters: 4,
  plainNumbers: {
    ignore: [-1, 0, 1, 2],
    ignoreArrayIndexes: true,
    ignoreDefaultValues: true,
    ignoreClassFieldInitialValues: true,
  },
} as const;

const CODE_LINES = { skipBlankLines: true, skipComments: true };

export const limitsLayer: Layer = {
  purpose: "preset-limits",
  ignores: limits.relaxedFiles,
  rules: {
    complexity: restriction({ max: 20 }),
    "max-depth": restriction({ max: 4 }),
    "max-lines": restriction({ max: 400, ...CODE_LINES }),
    "max-lines-per-function": restriction({ max: 100, ...CODE_LINES }),
    "max-params": restriction({ max: limits.mostParameters }),
    "no-magic-numbers": restriction(limits.plainNumbers),
  },
};
