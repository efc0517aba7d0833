/**
 * Node's `Buffer` where Node's types are installed, and otherwise the class that it extends. The package's own types
 * use this name, so that a project can check them without `@types/node`.
 */
export type Bytes = typeof globalThis extends { Buffer: { isBuffer(value: unknown): value is infer B } }
  ? B
  : Uint8Array;
