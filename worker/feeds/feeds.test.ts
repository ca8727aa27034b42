import { env } from "cloudflare:workers";
import ICAL from "ical.js";
import { expect, test, vi } from "vitest";
import { DAY_MS, isoOf } from "../../domain/core/time/days.ts";
import { FEED_LIMITS } from "../../domain/feeds/limits.ts";
import { at, book, cancel, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, ORIGIN, outcomeOf } from "../testing/client.ts";
import { makePeople, makeRoom } from "../testing/resources.ts";
import { addMember } from "../testing/team.ts";
import { readFeedBookings } from "./read.ts";

const inDays = (days) => at(isoOf(Date.now() + days * DAY_MS).slice(0, 10), "10:00");
const eventsIn = (text) => new ICAL.Component(ICAL.parse(text)).getAllSubcomponents("vevent");
const fetchFeed = ({ url }) => call("GET", url.slice(ORIGIN.length));
const titlesIn = async (feed) =>
  eventsIn(bodyOf(await fetchFeed(feed))).map((event) => event.getFirstPropertyValue("summary"));
const tryFeed = (member, body) =>
  call("POST", "/api/admin/feeds", { headers: member.byKey, body: { name: "Sample", ...body } });
const makeFeed = async (member, body) => bodyOf(await tryFeed(member, body));
const eventually = (check) => vi.waitFor(check, { timeout: 20_000 });

test("a booking's file needs its token, and does not hold it", async () => {
  const { reference, token } = await book(await makeService(), at(TUESDAY, "10:00"));
  const path = `/api/bookings/manage/${reference}/calendar.ics`;
  const text = bodyOf(await call("GET", `${path}?token=${token}`));
  expect(eventsIn(text)[0].getFirstProperty("attendee").getParameter("cn")).toBe("Sample Guest");
  expect(text.replaceAll("\r\n ", "")).not.toContain(token);
  for (const query of ["", "?token=wrong"]) expect(outcomeOf(await call("GET", path + query))).toBe("not_found");
});

test("a feed has the standing bookings of its person or room, and of a guest only the name", async () => {
  const [[first, second], room, member] = [await makePeople(2), await makeRoom(), await addMember("staff")];
  const service = await makeService({ staff: [first, second], resources: [room] });
  await book(service, inDays(3), { name: "Guest A", staff: first, note: "private" });
  const other = await book(service, inDays(4), { name: "Guest B", staff: second });
  const [mine, rooms, all] = await Promise.all([first, room, null].map((resource) => makeFeed(member, { resource })));
  await eventually(async () => expect(await titlesIn(rooms)).toEqual(["Guest A · Sample", "Guest B · Sample"]));
  expect(await titlesIn(mine)).toEqual(["Guest A · Sample"]);
  expect(await titlesIn(all)).toContain("Guest B · Sample");
  expect((await fetchFeed(all)).body).not.toMatch(/private|guest@/);
  bodyOf(await cancel(other));
  await eventually(async () => expect(await titlesIn(rooms)).toEqual(["Guest A · Sample"]));
});

test("a feed's window has two ends", async () => {
  const room = await makeRoom();
  const { startsAt } = await book(await makeService({ resources: [room] }), at(TUESDAY, "10:00"));
  const countAfter = async (days) =>
    (await readFeedBookings(env.DB, room, Date.parse(startsAt) + days * DAY_MS)).length;
  await eventually(async () => expect(await countAfter(0)).toBe(1));
  expect(await Promise.all([-181, -179, 29, 31].map(countAfter))).toEqual([0, 1, 1, 0]);
});

test("a feed is its maker's and an admin's to see and revoke, and only its hash is stored", async () => {
  const [maker, other] = [await addMember("staff"), await addMember("manager")];
  const made = await makeFeed(maker);
  const listedFor = async ({ byKey }) => bodyOf(await call("GET", "/api/admin/feeds", { headers: byKey })).feeds;
  expect([await listedFor(maker), await listedFor(other)]).toEqual([[{ ...made.feed, madeBy: maker.name }], []]);
  const rows = await env.DB.prepare("SELECT * FROM calendar_feeds").raw();
  expect(JSON.stringify(rows)).not.toContain(new URL(made.url).searchParams.get("token"));

  expect((await call("DELETE", `/api/admin/feeds/${made.feed.id}`, { headers: other.byKey })).status).toBe(404);
  expect((await fetchFeed(made)).status).toBe(200);
  bodyOf(await asStaff("DELETE", `/feeds/${made.feed.id}`));
  expect((await fetchFeed(made)).status).toBe(404);
});

test("revoking a member ends their feeds, and nobody else's", async () => {
  const member = await addMember("staff");
  const feeds = [await makeFeed(member), bodyOf(await asStaff("POST", "/feeds", { name: "Desk" }))];
  bodyOf(await asStaff("DELETE", `/team/${member.id}`));
  expect((await Promise.all(feeds.map(fetchFeed))).map(({ status }) => status)).toEqual([404, 200]);
});

test("an unknown person and one feed too many are refused", async () => {
  const member = await addMember("staff");
  expect((await tryFeed(member, { resource: "nobody" })).body.errors[0].source).toEqual({ pointer: "/resource" });
  const allowed = JSON.stringify([...Array(FEED_LIMITS.perMember - 1).keys()]);
  const fill = "INSERT INTO calendar_feeds SELECT value, value, 'Sample', NULL, ?, ? FROM json_each(?)";
  await env.DB.prepare(fill).bind(member.id, isoOf(0), allowed).run();
  await makeFeed(member);
  expect((await tryFeed(member)).body.errors[0].meta.reason).toBe("too_many_feeds");
});
