import { expect, test } from "vitest";
import { at, book, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, ORIGIN } from "../testing/client.ts";
import { save, shown, upload } from "./testing/front-page.ts";

const HTML = '<html><head><meta name="description" content="Plain"><title>Product</title></head></html>';
const ASSETS = { fetch: async () => new Response(HTML) };

const pageAt = async (path, settings) => (await call("GET", path, { settings: { ASSETS, ...settings } })).body;

async function previewOf(path, settings) {
  const tags = (await pageAt(path, settings)).matchAll(/<meta property="og:(\w+)" content="([^"<>]*)">/g);
  const unescaped = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  return Object.fromEntries([...tags].map(([, key, text]) => [key, unescaped(text)]));
}

test("with nothing but a name and services, a link still has a title, a description and a picture", async () => {
  bodyOf(await asStaff("PUT", "/branding", { name: "Sample Salon" }));
  await makeService({ name: "Cut" });
  await makeService({ name: "Colour" });
  expect(await previewOf("/")).toMatchObject({
    title: "Sample Salon",
    description: "Cut · Colour",
    image: `${ORIGIN}/link-preview.png`,
    url: `${ORIGIN}/`,
  });
});

test("a service's link has its words, as written unless the link names a language, and no guest's details", async () => {
  const picture = await upload();
  await save({ tagline: "Calm cuts", picture: picture.hash });
  const translations = { ja: { name: "パーマ" } };
  const slug = await makeService({ name: 'Perm & "set"', description: "Lasts\n<b>long</b>", translations });
  const base = "https://book.example.org";
  expect(await previewOf(`/book/${slug}?email=guest@example.com`, { BOOKING_BASE_URL: `${base}/` })).toEqual({
    type: "website",
    title: 'Perm & "set" · Sample Salon',
    description: "Lasts <b>long</b>",
    site_name: "Sample Salon",
    image: base + picture.url,
    url: `${base}/book/${slug}`,
  });
  expect((await previewOf(`/book/${slug}?locale=ja`)).title).toBe("パーマ · Sample Salon");
  const hidden = await makeService({ name: "Secret", active: false });
  for (const path of ["/book", `/book/${hidden}`])
    expect(await previewOf(path)).toMatchObject({ title: "Sample Salon", description: "Calm cuts" });
});

test("a manage link's page is the same for any booking, and for none", async () => {
  const { reference, token } = await book(await makeService(), at(TUESDAY, "10:00"));
  const page = await pageAt(`/manage/${reference}?token=${token}`);
  expect(page).toBe(await pageAt("/manage/none"));
  expect(page).toContain('<meta name="robots" content="noindex">');
  expect(page).not.toContain("og:url");
});

test("the front page's data comes with it, and the business's words cannot end the block", async () => {
  await save({ about: "</script><!-- <b>bold</b>" });
  const [, json] = /<script type="application\/json" id="front-page">([^<]*)<\/script>/.exec(await pageAt("/"));
  expect(JSON.parse(json)).toEqual(await shown());
  expect(await pageAt("/book")).not.toContain('id="front-page"');
});
