/** Both are keyed hashes: of the Idempotency-Key with its scope, and of the request's body. */
export interface Idempotency {
  key: string;
  fingerprint: string;
}
