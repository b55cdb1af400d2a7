export type { Product } from "@linted/core/internal";
