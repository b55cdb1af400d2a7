/**
 * Dozens of typescript-eslint's modules each copy the compiler's two thousand exports as they load. Their helper takes
 * a module with this mark as it is, and `default` is what the copies would have held.
 */
export function markAsEsModule(compiler: object): void {
  Reflect.defineProperty(compiler, "default", { value: compiler });
  Reflect.defineProperty(compiler, "__esModule", { value: true });
}
