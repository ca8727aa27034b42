import { env } from "cloudflare:workers";
import { afterEach, expect, test } from "vitest";
import { REPLAY_LIMITS } from "../../domain/day-replay/limits.ts";
import { at, book, cancel, daily, makeService, TUESDAY, WEDNESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../testing/client.ts";
import { dayNamed, readRows } from "../testing/objects.ts";
import { addMember } from "../testing/team.ts";
import { hold } from "../testing/waiting.ts";
import { act, mark, read } from "./testing/replay.ts";

const TEN = at(TUESDAY, "10:00");
const RELEASED_LIMITS = { ...REPLAY_LIMITS };
afterEach(() => Object.assign(REPLAY_LIMITS, RELEASED_LIMITS));

const see = async (member, upTo) =>
  bodyOf(await call("POST", "/api/admin/day/news/seen", { headers: member.byKey, body: { upTo } })).seenUpTo;
const unseenBy = async (member) => (await read("/news/unseen", {}, member)).count;

/** A member who has seen all that there is. */
async function upToDate(name) {
  const member = await addMember("staff", { name });
  await see(member, await mark());
  return member;
}

async function pagesFor(member, query) {
  const pages = [];
  do pages.push(await read("/news", { ...query, cursor: pages.at(-1)?.nextCursor }, member));
  while (pages.at(-1).nextCursor);
  return pages;
}

const newsOf = (pages, service) =>
  pages.flatMap(({ changes }) => changes).filter(({ after }) => after.service === service);

test("news is what others did on any day since each member last looked", async () => {
  const service = await makeService();
  const [nora, otto] = [await upToDate("Nora Sample"), await upToDate("Otto Sample")];
  const booking = await book(service, TEN);
  await act(nora, booking, "reschedule", { startsAt: at(WEDNESDAY, "10:00") });
  expect([await unseenBy(nora), await unseenBy(otto)]).toEqual([1, 2]);
  expect(await unseenBy(await addMember("staff")), "the last 24 hours, for a newcomer").toBe(2);
  expect((await read("/news", {}, nora)).changes).toMatchObject([{ types: ["created"], isOwn: false }]);
  const { changes } = await read("/news", { includeOwn: true }, nora);
  expect(changes).toMatchObject([{ types: ["rescheduled"], isOwn: true }, { isOwn: false }]);

  await see(otto, changes[1].at);
  expect([await unseenBy(nora), await unseenBy(otto)]).toEqual([1, 1]);
  await see(otto, changes[0].at);
  expect(await unseenBy(otto)).toBe(0);
});

test("the mark goes neither back nor into the future, and leaves with its member", async () => {
  const member = await addMember("staff");
  const now = await mark();
  await see(member, now);
  expect(await see(member, "2020-01-01T00:00:00Z")).toBe(now);
  await see(member, "2099-01-01T00:00:00Z");
  await mark();
  await book(await makeService(), TEN);
  expect(await unseenBy(member)).toBe(1);
  bodyOf(await asStaff("DELETE", `/team/${member.id}`));
  expect(await readRows("SELECT * FROM last_looks WHERE member_id = ?", member.id)).toEqual([]);
});

test("holds, imported past visits, deliveries and erasures are no news", async () => {
  const service = await makeService();
  await book(service, at(WEDNESDAY, "10:00"), { email: "leaving@example.com" });
  const nora = await upToDate("Nora Sample");
  bodyOf(await cancel(await hold(service, TEN)));
  bodyOf(await asStaff("POST", "/erasures", { email: "leaving@example.com" }));
  const command = {
    type: "book",
    actor: { type: "staff" },
    source: "import",
    origin: "https://booking.example.com",
    locale: "en",
    contact: { name: "Sample Guest", email: null, phone: null, note: null },
    startsAtMs: Date.parse(at("2021-03-02", "10:00")),
    history: "no_show",
  };
  const home = env.SERVICE_DAYS.getByName(await dayNamed(service, "2021-03-02"));
  expect(await home.execute({ command, catalogVersion: 0 })).toHaveProperty("reference");
  expect(await unseenBy(nora)).toBe(0);
  expect(newsOf(await pagesFor(nora), service)).toMatchObject([{ types: ["created"], after: { name: null } }]);
});

test("pages neither skip nor repeat, among changes of one instant and past a long run of one's own", async () => {
  const service = await makeService({ rules: daily({ capacity: 9 }) });
  const nora = await upToDate("Nora Sample");
  const body = { service, startsAt: TEN, name: "Sample Guest", email: "guest@example.com", consent: true };
  const series = await call("POST", "/api/series", { body: { ...body, repeat: { every: "week", count: 5 } } });
  const dates = bodyOf(series).bookings.map(({ booking }) => booking);
  for (const text of "abcdefg") await act(nora, dates[0], "notes", { text });

  Object.assign(REPLAY_LIMITS, { newsScan: 5 });
  const pages = await pagesFor(nora, { limit: 2 });
  expect(pages[0].changes).toEqual([]);
  const referencesOf = (list) => list.map(({ reference }) => reference).sort();
  expect(referencesOf(newsOf(pages, service))).toEqual(referencesOf(dates));

  Object.assign(REPLAY_LIMITS, RELEASED_LIMITS, { unseen: 3 });
  expect(await unseenBy(nora)).toBe(3);
});

test("a cursor that was never given is refused by name", async () => {
  const { status, body } = await asStaff("GET", "/day/news?cursor=soon");
  expect([status, body.errors[0].source]).toEqual([422, { parameter: "cursor" }]);
});
