import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { endpoints } from "../../domain/api/endpoints.ts";
import { at, book, makeService, TUESDAY } from "../testing/bookings.ts";
import { call, ORIGIN, outcomeOf } from "../testing/client.ts";

afterEach(() => vi.restoreAllMocks());

const signIn = (options) => call("POST", "/api/session", { body: { key: env.ADMIN_SHARED_SECRET }, ...options });
const newCookie = async () => (await signIn()).headers.get("set-cookie").split(";")[0];
const whoAmI = async (headers, settings) => outcomeOf(await call("GET", "/api/admin/me", { headers, settings }));

test("the cookie is HttpOnly, SameSite and Secure, and does not hold the secret", async () => {
  const [cookie, ...flags] = (await signIn()).headers.get("set-cookie").split("; ");
  expect(flags).toEqual(expect.arrayContaining(["HttpOnly", "SameSite=Strict", "Secure", "Path=/"]));
  expect(cookie).toMatch(/^__Host-/);
  expect(cookie).not.toContain(env.ADMIN_SHARED_SECRET);
  expect(await whoAmI({ cookie })).toBe(200);
});

test("a wrong key gets no cookie", async () => {
  const answer = await signIn({ body: { key: "wrong" } });
  expect([outcomeOf(answer), answer.headers.get("set-cookie")]).toEqual(["unauthorized", null]);
});

test("a cookie stops working when altered, when the secret changes and after twelve hours", async () => {
  const cookie = await newCookie();
  expect(await whoAmI({ cookie: cookie.replace(".", ".9") })).toBe("unauthorized");
  expect(await whoAmI({ cookie }, { ADMIN_SHARED_SECRET: "another-secret" })).toBe("unauthorized");
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 12 * 3_600_000 + 1);
  expect(await whoAmI({ cookie })).toBe("unauthorized");
});

test.each([
  [{ origin: "https://other.example.com" }, "forbidden"],
  [{ origin: "null" }, "forbidden"],
  [{ "sec-fetch-site": "cross-site" }, "forbidden"],
  [{ "sec-fetch-site": "same-site" }, "forbidden"],
  [{ origin: ORIGIN }, 200],
  [{ origin: "null", "sec-fetch-site": "same-origin" }, 200],
])("a post with the cookie and %j is answered %s", async (headers, outcome) => {
  const { reference } = await book(await makeService(), at(TUESDAY, "10:00"));
  const options = { headers: { ...headers, cookie: await newCookie() }, body: {} };
  expect(outcomeOf(await call("POST", `/api/admin/bookings/${reference}/cancel`, options))).toBe(outcome);
  expect(outcomeOf(await signIn({ headers }))).toBe(outcome);
});

test("every admin route refuses strangers, and everyone where no secret is set", async () => {
  const routes = Object.keys(endpoints).filter((route) => route.includes("/api/admin/"));
  const settings = { ADMIN_SHARED_SECRET: undefined };
  const callers = [
    {},
    { headers: { authorization: "Bearer wrong" } },
    { settings, headers: { authorization: "Bearer undefined" } },
    { settings, headers: { cookie: await newCookie() } },
  ];
  expect(routes).not.toEqual([]);
  for (const route of routes) {
    for (const caller of callers)
      expect(outcomeOf(await call(...route.split(" "), caller)), route).toBe("unauthorized");
  }
  expect(outcomeOf(await signIn({ settings }))).toBe("unauthorized");
});
