import { afterEach, expect, test, vi } from "vitest";
import { sendWebhook } from "../../webhooks/send.ts";
import { askedWaitOf } from "./retry-after.ts";

afterEach(() => vi.restoreAllMocks());

test.each([
  ["120", 120_000],
  ["0.5", 500],
  ["Tue, 15 Jun 2038 10:05:00 GMT", 300_000],
  ["Tue, 15 Jun 2038 09:55:00 GMT", undefined],
  ["-1", undefined],
  ["soon", undefined],
  ["", undefined],
])("Retry-After %j asks for %j ms", (value, waitMs) => {
  const headers = new Headers({ "retry-after": value });
  expect(askedWaitOf(headers, Date.parse("2038-06-15T10:00Z")).retryAfterMs).toBe(waitMs);
});

test("a receiver's wait delays its own message, and pauses no other endpoint", async () => {
  vi.spyOn(globalThis, "fetch").mockResolvedValue(new Response("", { status: 429, headers: { "retry-after": "600" } }));
  const env = { LINK_SECRET: "sample", WEBHOOKS_ALLOW_PRIVATE: "on" };
  const webhook = { url: "http://127.0.0.1/hook", seed: "sample", previous: null };
  expect(await sendWebhook(env, webhook, { id: "msg_1", body: "{}" })).toEqual({
    isSent: false,
    error: "HTTP 429",
    isWorthRetrying: true,
    retryAfterMs: 600_000,
  });
});
