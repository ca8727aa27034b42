import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { send, watchFailures } from "./send.ts";

vi.mock("../language/strings.ts", () => ({ common: { unreachable: "No connection" } }));

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const refusal = (status, detail, headers = {}) =>
  Response.json({ errors: [{ detail, meta: {} }] }, { status, headers });

test("a short Retry-After is waited out in full, and the request sent again", async () => {
  const fetched = vi
    .spyOn(globalThis, "fetch")
    .mockResolvedValueOnce(refusal(429, "Wait", { "Retry-After": "4" }))
    .mockResolvedValueOnce(Response.json({ done: true }));
  const result = send("/api/services", {});
  await vi.advanceTimersByTimeAsync(3999);
  expect(fetched).toHaveBeenCalledTimes(1);
  await vi.runAllTimersAsync();
  expect(await result).toEqual({ ok: true, data: { done: true } });
});

test("a long Retry-After is passed on to the person, with no further request", async () => {
  const fetched = vi.spyOn(globalThis, "fetch").mockResolvedValue(refusal(429, "Wait 42 s", { "Retry-After": "42" }));
  expect(await send("/api/services", {})).toMatchObject({ status: 429, detail: "Wait 42 s" });
  expect(fetched).toHaveBeenCalledTimes(1);
});

test("the watcher hears of a refusal, and not of a success", async () => {
  vi.spyOn(globalThis, "fetch").mockResolvedValueOnce(Response.json({})).mockResolvedValueOnce(refusal(401, "Sign in"));
  const statuses = [];
  watchFailures(({ status }) => statuses.push(status));
  await send("/api/admin/me", {});
  await send("/api/admin/me", {});
  expect(statuses).toEqual([401]);
});
