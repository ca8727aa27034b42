import { afterEach, expect, test, vi } from "vitest";
import { LIMITS } from "../../domain/core/limits.ts";
import { Home } from "../ledger/home/home.ts";
import { at, book, makeService, TUESDAY, tryBooking } from "../testing/bookings.ts";
import { asStaff, call, outcomeOf } from "../testing/client.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");

test("one answer names every bad field", async () => {
  const { status, body } = await tryBooking(await makeService(), `${TUESDAY}T10:00:00`, {
    email: "none",
    attendees: 5,
  });
  expect(status).toBe(422);
  expect(body.errors.map((error) => error.source.pointer).sort()).toEqual(["/attendees", "/email", "/startsAt"]);
  for (const error of body.errors) {
    expect(error).toMatchObject({
      status: "422",
      code: "invalid_input",
      title: expect.any(String),
      detail: expect.any(String),
    });
  }
});

test.each(["limit=201", "cursor=none", "date=2038-02-30", "status=lost"])(
  "the query %s is refused by name",
  async (query) => {
    const { status, body } = await asStaff("GET", `/bookings?${query}`);
    expect([status, body.errors[0].source]).toEqual([422, { parameter: query.split("=")[0] }]);
  },
);

test.each([
  ["no body", "", "malformed_request"],
  ["broken JSON", "{", "malformed_request"],
  ["broken UTF-8", new Uint8Array([34, 255, 34]), "malformed_request"],
  ["null", "null", "invalid_input"],
  ["deep nesting", "[".repeat(50_000) + "]".repeat(50_000), "invalid_input"],
  ["a body at the limit", "{}".padEnd(LIMITS.bodyBytes), "invalid_input"],
  ["one byte more", "{}".padEnd(LIMITS.bodyBytes + 1), "too_large"],
])("a booking with %s is refused for the right cause", async (_, raw, code) => {
  expect(outcomeOf(await call("POST", "/api/bookings", { raw }))).toBe(code);
});

test("a wrong token, a missing one and an unknown reference look the same", async () => {
  const { reference, token } = await book(await makeService(), TEN);
  const paths = [
    `${reference}?token=wrong`,
    reference,
    `${reference.slice(0, 6)}000000?token=${token}`,
    `%E0?token=${token}`,
  ];
  const [first, ...others] = await Promise.all(paths.map((path) => call("GET", `/api/bookings/manage/${path}`)));
  expect(outcomeOf(first)).toBe("not_found");
  for (const other of others) expect([other.status, other.body]).toEqual([404, first.body]);
});

test.each(["/api/nothing", "/manage/ABC?token=any"])("%s is not cached and sends no referrer", async (path) => {
  const { headers } = await call("GET", path);
  expect([headers.get("cache-control"), headers.get("referrer-policy")]).toEqual(["no-store", "no-referrer"]);
  expect(headers.get("x-request-id")).toMatch(/^[\da-f-]{36}$/);
  expect(headers.get("content-security-policy")).toContain("frame-ancestors 'none'");
});

test("a fault is logged without the token and answered without its text", async () => {
  const { reference, token } = await book(await makeService(), TEN);
  const logged = vi.spyOn(console, "log");
  vi.spyOn(Home.prototype, "read").mockImplementation(() => {
    throw new Error("inner detail");
  });
  const answer = await call("GET", `/api/bookings/manage/${reference}?token=${token}`);
  expect(outcomeOf(answer)).toBe("internal_error");
  expect(JSON.stringify(answer.body)).not.toContain("inner detail");
  expect(logged.mock.calls.join()).toContain("inner detail");
  expect(logged.mock.calls.join()).toContain(answer.headers.get("x-request-id"));
  expect(logged.mock.calls.join()).not.toContain(token);
});
