import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { LOGO_LIMIT_KB } from "../../domain/branding/logo.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";

const PNG = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const ASSETS = { fetch: async () => new Response("<html><head><title>Product</title></head></html>") };

function fileOf(start, size = 64) {
  const bytes = new Uint8Array(size);
  bytes.set(typeof start === "string" ? new TextEncoder().encode(start) : start);
  return bytes;
}

const upload = (raw, query = "") =>
  call("PUT", `/api/admin/logo${query}`, { raw, headers: { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` } });

test("of two edits from one version, the second is refused", async () => {
  const { version } = bodyOf(await asStaff("GET", "/branding")).branding;
  bodyOf(await asStaff("PUT", "/branding", { name: "First", version }));
  const second = await asStaff("PUT", "/branding", { name: "Second", version });
  expect(second.body.errors[0].meta.reason).toBe("edited_meanwhile");
  expect(bodyOf(await asStaff("GET", "/branding")).branding.name).toBe("First");
});

test("a page carries the settings as text, and links its colour", async () => {
  bodyOf(await asStaff("PUT", "/branding", { name: 'Tom & "Jo" <b>', accent: "#0A7" }));
  const { body } = await call("GET", "/book", { settings: { ASSETS } });
  expect(body).toContain('<meta name="brand-name" content="Tom &#38; &#34;Jo&#34; &#60;b&#62;">');
  expect(body).not.toContain("<b>");
  expect(body).toContain('href="/theme/00aa77.css"');
  expect((await call("GET", "/theme/00aa77.css")).body).toContain("--accent:#");
  expect(outcomeOf(await asStaff("PUT", "/branding", { accent: "teal" }))).toBe("invalid_input");
});

test.each([
  ["image/png", PNG],
  ["image/jpeg", [0xff, 0xd8, 0xff, 0xe0]],
  ["image/webp", "RIFF1234WEBP"],
])("a logo is served as %s by its contents, until it is removed", async (type, start) => {
  const { url } = bodyOf(await upload(fileOf(start))).logo;
  const { headers } = await call("GET", url);
  expect([headers.get("content-type"), headers.get("cache-control")]).toEqual([
    type,
    expect.stringContaining("immutable"),
  ]);
  expect(bodyOf(await asStaff("DELETE", "/logo")).logo.url).toBeNull();
  expect(outcomeOf(await call("GET", url))).toBe("not_found");
});

test("a refused logo leaves the present one", async () => {
  const { url } = bodyOf(await upload(fileOf(PNG, LOGO_LIMIT_KB * 1024))).logo;
  expect(outcomeOf(await upload(fileOf("<svg>")))).toBe("invalid_input");
  expect(outcomeOf(await upload(fileOf(PNG, LOGO_LIMIT_KB * 1024 + 1)))).toBe("too_large");
  expect(outcomeOf(await upload(fileOf(PNG), "?version=0"))).toBe("edit_conflict");
  expect(outcomeOf(await call("GET", url))).toBe(200);
});
