import { env } from "cloudflare:workers";
import { expect, test, vi } from "vitest";
import { CHANGES_PER_HOUR, MESSAGES_PER_HOUR } from "../../domain/notices/settings.ts";
import { SENT } from "../followers/delivery/channel.ts";
import { at, book, makeService, TUESDAY } from "../testing/bookings.ts";
import { call } from "../testing/client.ts";
import { readRows } from "../testing/objects.ts";
import { atDesk } from "../testing/resources.ts";
import { providerOf } from "./notifications.ts";
import { rationOf } from "./ration.ts";
import { mailingThrough } from "./stored-message.ts";

const LIMITED = { ...env, RATE_LIMITS: "on" };

test("objects share one count for an address, however it is spelt, and store no address", async () => {
  const rations = [rationOf(LIMITED), rationOf(LIMITED)];
  const asked = Array.from({ length: 30 }, (_, index) => rations[index % 2](`Stranger+${index}@example.com`));
  expect((await Promise.all(asked)).filter(Boolean)).toHaveLength(MESSAGES_PER_HOUR);
  expect(await rations[0]("other@example.com")).toBe(true);
  expect(JSON.stringify(await readRows("SELECT * FROM mail_counts"))).not.toMatch(/example/);
  expect(rationOf(env)).toBeUndefined();
});

test("a host's many changes leave room for their cancellation", async () => {
  const ration = rationOf(LIMITED);
  const changes = await Promise.all(Array.from({ length: 30 }, () => ration("host@example.com", "booking_changed")));
  expect(changes.filter(Boolean)).toHaveLength(CHANGES_PER_HOUR);
  expect(await ration("host@example.com", "booking_cancelled")).toBe(true);
});

test.each([
  [{ isRationed: true }, 0, false],
  [{ isRationed: true }, 1, true],
  [{}, 0, true],
])("over its ration, a message %j after %i attempts is sent: %s", async (content, attempts, isSent) => {
  const { send } = mailingThrough(
    providerOf(
      "test",
      vi.fn(async () => SENT),
    ),
    () => "https://example.com/#token=a",
    async () => false,
  );
  const job = {
    reference: "A",
    attempts,
    content: { notice: "booking_confirmed", recipient: "a@example.com", subject: "", text: "", ...content },
  };
  expect(await send(job)).toMatchObject({ isSent });
});

test("a guest cannot mail stranger after stranger by inviting and removing them, but staff can go on", async () => {
  const booking = await book(await makeService({ attendees: { max: 2 } }), at(TUESDAY, "10:00"));
  const person = (index) => ({ name: "Sample Friend", email: `friend-${index}@example.com` });
  const statuses = [];
  for (let index = 1; index <= 12; index++) {
    const request = { body: { token: booking.token, ...person(index) }, settings: { RATE_LIMITS: "on" } };
    statuses.push((await call("POST", `/api/bookings/manage/${booking.reference}/participants`, request)).status);
    await atDesk(booking, `participants/${index}/remove`);
  }
  expect(statuses).toEqual([...Array(11).fill(200), 422]);
  expect((await atDesk(booking, "participants", person(13))).status).toBe(200);
});
