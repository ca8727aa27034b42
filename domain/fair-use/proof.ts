import { hashOf, matchesHash, sign } from "../core/token.ts";

/** What only a mailed link carries. It follows from the manage token, so replacing a link ends its proof too. */
export const proofOf = (linkSecret: string, manageToken: string): string => sign(linkSecret, "verify", manageToken);

export const isProof = (linkSecret: string, manageToken: string, given: string): boolean =>
  matchesHash(given, hashOf(proofOf(linkSecret, manageToken)));
