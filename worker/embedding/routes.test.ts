import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { saveSetting } from "../catalog/save.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";

const ASSETS = { fetch: async () => new Response("<html><head></head></html>") };
const SITE = "https://www.example.com";
const NEVER = ["'none'", "DENY"];

const allow = (origins) => asStaff("PUT", "/embedding", { origins });

async function framingOf(path) {
  const { headers } = await call("GET", path, { settings: { ASSETS } });
  return [/frame-ancestors ([^;]*)/.exec(headers.get("content-security-policy"))[1], headers.get("x-frame-options")];
}

test("only the booking pages can be framed, and only while a site is allowed", async () => {
  bodyOf(await allow([`${SITE}/`, SITE.toUpperCase(), "https://example.org"]));
  for (const path of ["/book", "/book/", "/book/interview?step=details"]) {
    expect(await framingOf(path), path).toEqual([`${SITE} https://example.org`, null]);
  }
  for (const path of ["/", "/admin", "/admin/book", "/admin.html", "/index.html", "/manage", "/manage/A", "/books"]) {
    expect(await framingOf(path), path).toEqual(NEVER);
  }
  bodyOf(await allow([]));
  expect(await framingOf("/book")).toEqual(NEVER);
});

test("a bad origin is named, and the list stays as it was", async () => {
  bodyOf(await allow([SITE]));
  const refused = await allow([SITE, `${SITE}; sandbox`]);
  expect(outcomeOf(refused)).toBe("invalid_input");
  expect(refused.body.errors[0]).toMatchObject({ source: { pointer: "/origins/1" }, meta: { reason: "bad_origin" } });
  expect(bodyOf(await asStaff("GET", "/embedding")).embedding.origins).toEqual([SITE]);
});

test("a stored value that is no origin never reaches the header", async () => {
  await saveSetting(env.DB, "embedding", { origins: ["*", SITE] }, undefined);
  expect(await framingOf("/book")).toEqual([SITE, null]);
});
