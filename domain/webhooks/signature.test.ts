import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { DAY_MS } from "../core/time/days.ts";
import { rotated, secretOf, signedHeaders } from "./signature.ts";

const NOW_MS = Date.parse("2038-06-15T10:00:00Z");
const message = { id: "msg_1", body: '{"name":"見本 花子"}' };
const first = { seed: "first", previous: null };
const second = rotated(first, "second", NOW_MS);

const ours = (webhook, atMs) => signedHeaders("link", webhook, message, atMs)["webhook-signature"];
const theirs = (webhook, atMs) => new Webhook(secretOf("link", webhook)).sign(message.id, new Date(atMs), message.body);

test("both secrets sign for a day after a rotation, and then only the new one", () => {
  const [lastMs, overMs] = [NOW_MS + DAY_MS - 1, NOW_MS + DAY_MS];
  expect(ours(second, lastMs)).toBe(`${theirs(second, lastMs)} ${theirs(first, lastMs)}`);
  expect(ours(second, overMs)).toBe(theirs(second, overMs));
});

test("a secret depends on both its seed and the installation", () => {
  expect(new Set([secretOf("link", first), secretOf("link", second), secretOf("other", first)]).size).toBe(3);
});
