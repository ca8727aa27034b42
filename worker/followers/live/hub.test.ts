import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { dayOfDate } from "../../../domain/core/time/days.ts";
import { timers } from "../../platform/clock.ts";
import { Hub, STAFF_TOPIC } from "./hub.ts";

const DAY = dayOfDate("2038-06-15");
const services = [
  { id: 1, slug: "lesson", timezone: "Asia/Tokyo", staff: ["one"], resources: [] },
  { id: 2, slug: "choir", timezone: "America/New_York", staff: [], resources: ["one"] },
  { id: 3, slug: "other", timezone: "UTC", staff: ["two"], resources: [] },
];
const catalog = { services: new Map(services.map((service) => [service.slug, service])) };

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function hubHeardBy(topics, others = []) {
  const heard = [];
  const listeners = [...others, { send: (text) => heard.push(JSON.parse(text)) }];
  return { heard, hub: new Hub(timers, (topic) => (topics.includes(topic) ? listeners : [])) };
}

test("a person's day is told to every service that uses them, in that service's dates", () => {
  const { hub, heard } = hubHeardBy(["service/1", "service/2", "service/3", STAFF_TOPIC]);
  hub.keeperChanged(catalog, `resource/one/${DAY}`);
  expect(heard).toMatchObject([
    { service: "lesson", dates: ["2038-06-14", "2038-06-15", "2038-06-16"] },
    { service: "choir", dates: ["2038-06-13", "2038-06-14", "2038-06-15"] },
    { service: null, dates: null },
  ]);
});

test("a burst is one message at once and one a second later, which leaves nothing out", () => {
  const { hub, heard } = hubHeardBy(["service/1"]);
  for (let count = 0; count < 100; count++) hub.keeperChanged(catalog, `day/1/${DAY + (count % 2)}`);
  vi.advanceTimersByTime(999);
  expect(heard).toHaveLength(1);
  vi.runAllTimers();
  expect(heard.map(({ dates }) => dates)).toEqual([
    ["2038-06-14", "2038-06-15"],
    ["2038-06-14", "2038-06-15", "2038-06-16"],
  ]);
});

test("a crowd is told less often, and a broken socket stops nobody's message", () => {
  const broken = { send: () => expect.unreachable() };
  const { hub, heard } = hubHeardBy(["service/1"], Array(999).fill(broken));
  hub.keeperChanged(catalog, `day/1/${DAY}`);
  hub.catalogChanged(catalog);
  hub.keeperChanged(catalog, `day/1/${DAY}`);
  vi.advanceTimersByTime(4999);
  expect(heard).toHaveLength(1);
  vi.advanceTimersByTime(1);
  expect(heard[1]).toEqual({ service: "lesson", dates: null, spreadMs: 5000 });
});
