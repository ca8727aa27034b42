import { beforeAll, beforeEach, expect, test } from "vitest";
import { LOGO_LIMIT_KB } from "../domain/branding/logo.ts";
import { FRONT_PAGE_LIMITS } from "../domain/front-page/limits.ts";
import { PHONE } from "./testing/browser.ts";
import { inspect, inspectBothLooks } from "./testing/inspect.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const putPerson = (slug, name) =>
  site.app.api("PUT /api/admin/resources/:slug", { params: { slug }, body: { name, kind: "staff", timezone: "UTC" } });
const saved = async () => (await site.app.api("GET /api/admin/front-page")).frontPage;
const open = (options) => site.visitAsStaff("/admin/front-page", options);
const fill = (page, label, text) => page.getByLabel(label, { exact: true }).fill(text);

async function save(page) {
  await page.getByRole("button", { name: "Save the front page" }).click();
  await page.getByText("The front page is saved.").waitFor();
}

beforeAll(async () => {
  await site.app.api("PUT /api/admin/branding", { body: { name: "Sample Salon" } });
  await putPerson("ada", "Ada");
  await putPerson("ben", "Ben");
  const rules = [{ weekdays: [1], start: "09:00", end: "17:00" }];
  const body = { name: "Cut", timezone: "UTC", duration: { default: 60 }, staff: ["ada", "ben"], rules };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug: "cut" }, body });
});

beforeEach(() => site.app.api("PUT /api/admin/front-page", { body: {} }).then(() => {}));

/** A file whose left half is red. Its right half is blue, see-through or noise. */
async function drawn(page, width, height, type, right = "blue") {
  const address = await page.evaluate(
    (wish) => {
      const canvas = Object.assign(document.createElement("canvas"), { width: wish.width, height: wish.height });
      const context = canvas.getContext("2d");
      if (wish.right === "noise") {
        const image = context.createImageData(wish.width, wish.height);
        for (let at = 0; at < image.data.length; at++) image.data[at] = at % 4 === 3 ? 255 : Math.random() * 255;
        context.putImageData(image, 0, 0);
      } else {
        context.fillStyle = wish.right;
        context.fillRect(0, 0, wish.width, wish.height);
      }
      context.fillStyle = "red";
      context.fillRect(0, 0, wish.width / 2, wish.height);
      return canvas.toDataURL(wish.type);
    },
    { width, height, type, right },
  );
  return Buffer.from(address.split(",")[1], "base64");
}

/** With the Exif tag by which a camera says "turn this a quarter clockwise". */
const sideways = (jpeg) =>
  Buffer.concat([
    jpeg.subarray(0, 2),
    Buffer.from("ffe100224578696600004d4d002a00000008000101120003000000010006000000000000", "hex"),
    jpeg.subarray(2),
  ]);

async function choose(page, name, buffer) {
  const chooser = page.waitForEvent("filechooser");
  await page.locator(`button[name="${name}"]`).click();
  await (await chooser).setFiles({ name: "photo.jpg", mimeType: "image/jpeg", buffer });
}

/** The stored picture's size, and its top right and bottom right pixels. */
async function stored(page, label) {
  return page.getByRole("img", { name: label }).evaluate(async ({ src }) => {
    const blob = await (await fetch(src)).blob();
    const picture = await createImageBitmap(blob);
    const { width, height } = picture;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(picture, 0, 0);
    const corners = [0, height - 1].map((y) => {
      const [red, , , alpha] = context.getImageData(width - 1, y, 1, 1).data;
      return alpha === 0 ? "clear" : red > 128 ? "red" : "blue";
    });
    return { width, height, corners, bytes: blob.size, hasExif: (await blob.text()).includes("Exif") };
  });
}

test("an owner fills the page in, and guests see it in their language", async () => {
  const page = await site.visitAsStaff("/admin/settings");
  await fill(page, "Consent text", "I agree");
  await page.getByRole("button", { name: "Translate into Japanese" }).click();
  await fill(page, "Consent text in Japanese", "同意します");
  await page.getByRole("button", { name: "Save settings" }).click();
  await page.getByText("The settings are saved.").waitFor();

  await page.goto("/admin/front-page");
  await fill(page, "Short introduction", "Calm cuts.");
  await page.getByRole("button", { name: "Translate into Japanese" }).first().click();
  await fill(page, "Short introduction in Japanese", "静かなサロン。");
  await fill(page, "Arrival notes", "Ring twice.");
  await fill(page, "Link to your privacy policy", "https://www.example.com/privacy");
  await choose(page, "people/1/photo", await drawn(page, 600, 900, "image/jpeg"));
  await fill(page, "A line about Ben", "Loves curls.");
  await page.getByText("The picture is ready.").waitFor();
  expect(await stored(page, "Photo of Ben")).toMatchObject({ width: 288, height: 288 });
  await page.getByRole("button", { name: "Move up: Ben" }).press("Enter");
  await page.locator('fieldset:first-of-type [aria-label="Move up: Ben"]:focus').waitFor();

  await page.getByRole("button", { name: "Save the front page" }).click();
  await page.getByRole("link", { name: "Enter the address too" }).click();
  await page.keyboard.type("1 Example Lane");
  await save(page);
  await inspectBothLooks(page, "front-page-admin");

  const guest = await site.visit(await page.getByRole("link", { name: "See the page" }).getAttribute("href"), {
    locale: "ja-JP",
  });
  await guest.getByText("静かなサロン。").waitFor();
  expect(await guest.getByRole("main").innerText()).toMatch(/1 Example Lane.*Ring twice.*Ben.*Loves curls.*Ada/s);
  expect(await guest.locator("img.front-portrait").count()).toBe(1);
  expect(await guest.locator("meta[name=brand-consent-ja]").getAttribute("content")).toBe("同意します");

  const japanese = await open({ ...PHONE, locale: "ja-JP" });
  await japanese.getByLabel("ひとこと紹介", { exact: true }).waitFor();
  await inspect(japanese, "front-page-admin-ja");
});

test("pictures are turned upright, scaled and kept see-through, and what cannot be read changes nothing", async () => {
  const page = await open();
  async function taken(file) {
    const answered = page.waitForResponse("**/api/admin/pictures");
    await choose(page, "picture", file);
    await page.locator(`img[src="${(await (await answered).json()).picture.url}"]`).waitFor();
    return stored(page, "Front page picture");
  }
  expect(await taken(sideways(await drawn(page, 4000, 3000, "image/jpeg")))).toMatchObject({
    width: 1440,
    height: 1920,
    corners: ["red", "blue"],
    hasExif: false,
  });
  expect((await taken(await drawn(page, 1000, 400, "image/png", "transparent"))).corners).toEqual(["clear", "clear"]);
  const busy = await taken(await drawn(page, 2000, 2000, "image/jpeg", "noise"));
  expect(busy.bytes).toBeLessThanOrEqual(FRONT_PAGE_LIMITS.pictureKb * 1024);
  expect(await taken(await drawn(page, 2, 1, "image/png"))).toMatchObject({ width: 2, height: 1 });
  await page.getByText("This picture is small").waitFor();

  await choose(page, "picture", Buffer.from("not a picture"));
  await page.getByText("This browser cannot read the file as a picture.").waitFor();
  await inspect(page, "front-page-admin-unreadable");
  await save(page);
  const address = `${site.app.url}/api/pictures/${(await saved()).picture}`;
  expect((await fetch(address)).status).toBe(200);
  await page.getByRole("button", { name: "Remove: Front page picture" }).click();
  await save(page);
  expect((await fetch(address)).status).toBe(404);
});

test("a logo is scaled too, and stored in a form that mail can show", async () => {
  const page = await site.visitAsStaff("/admin/settings");
  async function taken(buffer) {
    const answered = page.waitForResponse("**/api/admin/logo?*");
    await page.locator("[type=file]").setInputFiles({ name: "logo", mimeType: "image/png", buffer });
    await page.locator(`img.present-logo[src="${(await (await answered).json()).logo.url}"]`).waitFor();
    return stored(page, "The present logo");
  }
  const photo = await drawn(page, 2400, 1200, "image/jpeg", "noise");
  expect(photo.length).toBeGreaterThan(LOGO_LIMIT_KB * 1024);
  const upright = await taken(sideways(photo));
  expect(upright).toMatchObject({ width: 330, height: 660, hasExif: false });
  expect(upright.bytes).toBeLessThanOrEqual(100 * 1024);
  expect((await taken(await drawn(page, 900, 300, "image/webp", "transparent"))).corners).toEqual(["clear", "clear"]);
  expect((await site.app.api("GET /api/admin/mail")).isLogoMailable).toBe(true);
});

test("a colleague's change is shown before it is overwritten, and a person who left meanwhile costs nothing typed", async () => {
  await putPerson("cy", "Cy");
  const page = await open();
  await fill(page, "A line about Cy", "Leaving.");
  await fill(page, "About us", "Mine.");
  await site.app.api("PUT /api/admin/contact", { body: { phone: "+1 202 555 0199" } });
  await site.app.api("DELETE /api/admin/resources/:slug", { params: { slug: "cy" } });
  await page.getByRole("button", { name: "Save the front page" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByText("+1 202 555 0199").waitFor();
  await dialog.locator(".danger").click();
  await page.getByText("The front page is saved.").waitFor();
  expect(await saved()).toMatchObject({ about: "Mine.", phone: null, people: [{ staff: "ada" }, { staff: "ben" }] });
});
