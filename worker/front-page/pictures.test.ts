import { env } from "cloudflare:workers";
import { beforeEach, expect, test } from "vitest";
import { FRONT_PAGE_LIMITS } from "../../domain/front-page/limits.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { makePeople, makePerson } from "../testing/resources.ts";
import { pictureOf, save, trySaving, tryUpload, upload } from "./testing/front-page.ts";

const LARGEST = FRONT_PAGE_LIMITS.pictureKb * 1024;

const isServed = async ({ url }) => (await call("GET", url)).status === 200;
const reasonOf = ({ body }) => body.errors?.[0].meta.reason;

beforeEach(async () => {
  await save({});
  await env.DB.exec("DELETE FROM pictures");
});

test("a picture is served for ever under its hash, and the same one is stored once", async () => {
  const bytes = pictureOf(LARGEST);
  const picture = await upload(bytes);
  expect(await upload(bytes)).toEqual(picture);
  const { headers } = await call("GET", picture.url);
  expect(headers.get("content-type")).toBe("image/jpeg");
  expect(headers.get("cache-control")).toContain("immutable");
  expect(await env.DB.prepare("SELECT count(*) AS count FROM pictures").first("count")).toBe(1);
});

test.each([
  ["an SVG", '<svg xmlns="http://www.w3.org/2000/svg"/>', "bad_picture"],
  ["an empty file", "", "bad_picture"],
  ["one byte too many", pictureOf(LARGEST + 1), "body_too_large"],
])("%s is refused", async (_, raw, reason) => {
  expect(reasonOf(await tryUpload(raw))).toBe(reason);
});

test("a picture goes once the page names it no longer, and an upload that was never saved after a day", async () => {
  const [kept, replaced, waiting, abandoned] = [await upload(), await upload(), await upload(), await upload()];
  const staff = await makePerson();
  await save({ picture: replaced.hash, people: [{ staff, photo: kept.hash }] });
  await env.DB.prepare("UPDATE pictures SET uploaded_at = '2001' WHERE hash IN (?, ?)")
    .bind(kept.hash, abandoned.hash)
    .run();
  await save({ picture: kept.hash });
  expect(await Promise.all([kept, replaced, waiting, abandoned].map(isServed))).toEqual([true, false, true, false]);

  const refused = await trySaving({ people: [{ staff, photo: replaced.hash }] });
  expect(refused.body.errors).toMatchObject([
    { source: { pointer: "/people/0/photo" }, meta: { reason: "picture_gone" } },
  ]);
  expect(await isServed(kept)).toBe(true);
});

test("the room for pictures is limited, and only those in use can fill it", async () => {
  const room = Math.floor(FRONT_PAGE_LIMITS.picturesKb / FRONT_PAGE_LIMITS.pictureKb);
  const people = [];
  for (const staff of await makePeople(room)) people.push({ staff, photo: (await upload(pictureOf(LARGEST))).hash });
  await save({ people });
  expect(reasonOf(await tryUpload(pictureOf(LARGEST)))).toBe("pictures_full");

  await save({ people: people.slice(1) });
  const [tried, next] = [await upload(pictureOf(LARGEST)), await upload(pictureOf(LARGEST))];
  expect(await Promise.all([tried, next].map(isServed))).toEqual([false, true]);
  expect(await isServed({ url: `/api/pictures/${people[1].photo}` })).toBe(true);
});

test("their number is limited too", async () => {
  const first = await upload();
  for (let count = 1; count < FRONT_PAGE_LIMITS.pictures; count++) await upload();
  expect(await isServed(first)).toBe(true);
  await upload();
  expect(await isServed(first)).toBe(false);
});

test("a removed person's photo and line do not pass to whoever takes the slug", async () => {
  const [[leaver, stayer], photo] = [await makePeople(2), await upload()];
  const stays = { staff: stayer, photo: null, line: "Stays", isHidden: false, translations: { ja: { line: "残る" } } };
  const before = await save({ people: [{ staff: leaver, photo: photo.hash, line: "Leaves" }, stays] });
  bodyOf(await asStaff("DELETE", `/resources/${leaver}`));
  expect(reasonOf(await trySaving({ people: [{ staff: leaver }] }))).toBe("no_such_person");
  bodyOf(await asStaff("PUT", `/resources/${leaver}`, { name: "Newcomer", kind: "staff", timezone: "UTC" }));

  expect(bodyOf(await asStaff("GET", "/front-page")).frontPage.people).toEqual([stays]);
  expect(await isServed(photo)).toBe(false);
  // Nor from a form that was open all the while.
  expect(outcomeOf(await trySaving(before))).toBe("edit_conflict");
});
