// workerd has these, and the compiler's es2024 library does not.
interface Uint8ArrayConstructor {
  fromBase64(text: string): Uint8Array;
}

interface Uint8Array {
  toBase64(): string;
}
