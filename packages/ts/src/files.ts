export const TYPED_FILES: readonly string[] = ["**/*.{ts,mts,cts,tsx}"];

export const DECLARATIONS = /\.d\.(?:\w+\.)?[cm]?ts$/u;

export const JAVASCRIPT = /\.(?:[cm]?js|jsx)$/u;
