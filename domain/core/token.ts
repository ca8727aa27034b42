import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";

// These hashes are synchronous, unlike WebCrypto's, so they can be used inside a transaction.

const utf8 = new TextEncoder();

/** Half of an HMAC's work depends only on the key, and nearly every call has the same one. */
let keyed = { secret: "", start: hmac.create(sha256, new Uint8Array()) };

function hmacOf(secret: string, text: string): Uint8Array {
  if (keyed.secret !== secret) keyed = { secret, start: hmac.create(sha256, utf8.encode(secret)) };
  return keyed.start.clone().update(utf8.encode(text)).digest();
}

/** 128 bits, as hex. `purpose` keeps what is signed for one use from passing for another. */
export const sign = (secret: string, purpose: string, text: string): string =>
  bytesToHex(hmacOf(secret, `${purpose}\n${text}`).subarray(0, 16));

export const hashOf = (text: string): string => bytesToHex(sha256(utf8.encode(text)));

/** Whatever has a link. Its generation counts how often that was replaced. */
export interface Linked {
  reference: string;
  linkGeneration?: number | undefined;
}

const nameOf = ({ reference, linkGeneration }: Linked): string =>
  linkGeneration ? `${reference} ${linkGeneration}` : reference;

/** Derived, not drawn, so that mail and repeated requests can give the link again while only its hash is stored. */
export const manageTokenOf = (linkSecret: string, link: Linked): string => sign(linkSecret, "manage", nameOf(link));

export const participantTokenOf = (linkSecret: string, reference: string, participantId: string): string =>
  sign(linkSecret, "participant", `${reference} ${participantId}`);

/** The token rides in the fragment, which browsers send to no server. */
export const manageUrlOf = (baseUrl: string, reference: string, token: string): string =>
  `${baseUrl}/manage/${reference}#token=${token}`;

/** In constant time. */
export function matchesHash(secret: string, expectedHash: string): boolean {
  const actual = hashOf(secret);
  let difference = actual.length ^ expectedHash.length;
  for (let index = 0; index < actual.length; index++) {
    difference |= actual.charCodeAt(index) ^ expectedHash.charCodeAt(index);
  }
  return difference === 0;
}

export const subscriptionTokenOf = (linkSecret: string, link: Linked): string =>
  sign(linkSecret, "subscription", nameOf(link));

export const subscriptionUrlOf = (baseUrl: string, reference: string, token: string): string =>
  `${baseUrl}/subscription/${reference}#token=${token}`;
