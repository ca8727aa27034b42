// Ways to break a request.
import fc from "fast-check";
import { LIMITS } from "../../../domain/core/limits.ts";
import { RESTORE_BYTES } from "../../../domain/operations/backup/routes.ts";
import { SHEET_LIMITS } from "../../../domain/sheets/limits.ts";
import { bodyWith, pathsIn } from "./samples.ts";

const TEXTS = [
  ...["", " ", "\0", "a\0b", "\ud800", "x\udfff", "\u202e", "a\r\nb", "%", "%_\\", "'\"<>;--", "*[", "😀".repeat(200)],
  ...["__proto__", "constructor", "toString", "hasOwnProperty", "null", "NaN", "-1", "0", "1.5", "1e999", "0x10"],
  ...[
    "9".repeat(30),
    "a".repeat(63),
    "a".repeat(250),
    "a".repeat(10_000),
    "ZZZZZZZZZZZZ",
    "000000000000",
    "e30",
    "W10",
  ],
  ...["0000-01-01", "1971-01-01", "2299-12-31", "9999-12-31", "2038-02-30", "24:00", "25:61", "Etc/GMT+99", "+23:59"],
  ...["0000-01-01T00:00:00+23:59", "1969-12-31T23:59:59Z", "9999-12-31T23:59:59-23:59", "+275760-09-13T00:00:00Z"],
];

export const JSON_VALUES = [
  ...TEXTS.map((text) => JSON.stringify(text)),
  ...["null", "true", "false", "0", "-0", "-1", "0.5", "1e999", "-1e999", "9007199254740991", "9".repeat(400)],
  ...["[]", "{}", "[null]", "[[]]", '{"length":1e9}', '{"toString":1,"valueOf":1}', '{"refused":"x"}'],
  ...['{"__proto__":{"polluted":1}}', '{"constructor":{"prototype":{"polluted":1}}}', `[${"0,".repeat(5000)}0]`],
  ...[`${"[".repeat(20_000)}${"]".repeat(20_000)}`, `${'{"a":'.repeat(20_000)}1${"}".repeat(20_000)}`],
];

export const URL_TEXTS = [
  ...TEXTS.map((text) => encodeURIComponent(text.toWellFormed())),
  ...["%", "%zz", "%E0%A4%A", "%ED%A0%80", "%C0%80", "%FF", "a%2Fb", "%2500"],
];

const HEADERS = "idempotency-key x-manage-token accept-language content-type cookie origin if-none-match".split(" ");

const json = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...JSON_VALUES) },
  { weight: 1, arbitrary: fc.json({ stringUnit: "binary", maxDepth: 3 }) },
);
const urlText = fc.oneof(fc.constantFrom(...URL_TEXTS), fc.string({ unit: "binary" }).map(encodeURIComponent));
const headerText = fc.oneof(fc.string(), fc.constantFrom("a".repeat(20_000), "__proto__", "*;q=NaN,", "staff=..."));

const oneOfKeys = (names, value) =>
  fc.tuple(fc.constantFrom(...names), value).map(([name, text]) => ({ [name]: text }));

/** Cut off, or with stray bytes inside. */
function mangled(text) {
  const bytes = new TextEncoder().encode(text);
  return fc
    .tuple(fc.nat(bytes.length), fc.uint8Array({ maxLength: 8 }), fc.boolean())
    .map(([at, stray, isCut]) => Uint8Array.of(...bytes.slice(0, at), ...stray, ...(isCut ? [] : bytes.slice(at))));
}

export const oversized = ({ consumes }) =>
  new Uint8Array((consumes ? Math.max(RESTORE_BYTES, SHEET_LIMITS.bytes) : LIMITS.bodyBytes) + 1).fill(32);

/** Each value replaces one part of a valid request: `params`, `query`, `headers` or `raw`. */
export function damageTo({ method, params, query, body, raw }) {
  const paths = pathsIn(body.full);
  const kinds = [
    fc.record({ headers: oneOfKeys(HEADERS, headerText) }),
    fc.record({ query: oneOfKeys([...Object.keys(query.full), "__proto__", "constructor", "%"], urlText) }),
  ];
  if (Object.keys(params).length > 0) kinds.push(fc.record({ params: oneOfKeys(Object.keys(params), urlText) }));
  if (method !== "GET") kinds.push(fc.record({ raw: fc.oneof(json, mangled(raw), fc.uint8Array()) }));
  if (paths.length > 0) {
    const inField = fc.tuple(fc.constantFrom(...paths), json).map(([path, text]) => bodyWith(body, path, text));
    kinds.push(fc.record({ raw: inField }));
  }
  return fc.oneof(...kinds);
}
