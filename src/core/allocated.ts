/**
 * A typed array that the library has just made. From TypeScript 5.7 on, `Allocated<Uint8Array>` is
 * `Uint8Array<ArrayBuffer>`, which `Blob`, `Response` and other web APIs ask for. Before that, it is `Uint8Array`.
 * @group Packed arrays
 */
export type Allocated<Typed extends { slice(): unknown }> = ReturnType<Typed["slice"]>;
