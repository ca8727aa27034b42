import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { participantTokenOf } from "../../../domain/core/token.ts";
import { at, book, cancel, change, detailOf, makeService, move, TUESDAY, tryBooking } from "../../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../../testing/client.ts";

const TEN = at(TUESDAY, "10:00");

async function party() {
  const host = await book(await makeService({ attendees: { max: 4 } }), TEN);
  for (const name of ["first", "second"])
    bodyOf(await change(host, "participants", { name, email: `${name}@example.com` }));
  const { reference } = host;
  return { host, own: { reference, token: participantTokenOf(env.LINK_SECRET, reference, "1") } };
}

const read = ({ reference, token }, id) => call("GET", `/api/invitations/${reference}/${id}?token=${token}`);
const act = ({ reference, token }, path, body) =>
  call("POST", `/api/invitations/${reference}/${path}`, { body: { token, ...body } });

test("a participant's token opens their own invitation and nothing else", async () => {
  const { host, own } = await party();
  const view = bodyOf(await act(own, "1/accept"));
  expect(view).toMatchObject({ invitedBy: "Sample Guest", participant: { status: "accepted" } });
  expect(JSON.stringify(view)).not.toMatch(/second|guest@example/);
  expect((await act(own, "1", { name: "Other" })).status).toBe(403);

  const manage = (path) => call("GET", `/api/bookings/manage/${own.reference}${path}?token=${own.token}`);
  const answers = await Promise.all([
    ...["", "/series", "/cancellation-preview"].map(manage),
    ...["amend", "quote", "decline", "participants/1", "participants/2/remove"].map((action) =>
      change(own, action, {}),
    ),
    cancel(own),
    move(own, at(TUESDAY, "11:00")),
    read(own, "2"),
    act(own, "2/decline"),
    read(host, "1"),
    read({ ...(await party()).own, token: own.token }, "1"),
  ]);
  expect(answers.map(({ status }) => status)).toEqual(answers.map(() => 404));
});

test("a participant's token dies on removal, even if they are invited again", async () => {
  const { host, own } = await party();
  bodyOf(await read(own, "1"));
  bodyOf(await change(host, "participants/1/remove", {}));
  bodyOf(await change(host, "participants", { name: "first", email: "first@example.com" }));
  const answers = [await read(own, "1"), await act(own, "1/accept"), await read(own, "3")];
  expect(answers.map(({ status }) => status)).toEqual([404, 404, 404]);
});

test.each([
  ["accept", "confirmed", "slot_unavailable"],
  ["decline", "rejected", 201],
])("an invitation by staff holds its place, and %s makes it %s", async (action, status, rivalOutcome) => {
  const service = await makeService();
  const body = { service, startsAt: TEN, name: "Sample Guest", email: "guest@example.com", invite: true };
  const { booking, manageToken } = bodyOf(await asStaff("POST", "/bookings", body));
  const guest = { ...booking, token: manageToken };
  expect([booking.status, outcomeOf(await tryBooking(service, TEN))]).toEqual(["pending", "slot_unavailable"]);
  expect(bodyOf(await change(guest, action, {})).booking.status).toBe(status);
  expect(outcomeOf(await change(guest, "decline", {}))).toBe("invalid_transition");
  expect(outcomeOf(await tryBooking(service, TEN))).toBe(rivalOutcome);
});

test("a guest cannot make their own request an invitation and accept it", async () => {
  const guest = await book(await makeService({ requiresConfirmation: true }), TEN, { invite: true });
  expect(outcomeOf(await change(guest, "accept", {}))).toBe("invalid_transition");
  expect((await detailOf(guest)).booking.status).toBe("pending");
});

test("the meeting link goes to a participant who attends online, until they decline", async () => {
  const meetingUrl = "https://meet.example.com/sample";
  const service = await makeService({ attendees: { max: 4 }, modes: ["in_person", "online"], meetingUrl });
  const host = await book(service, TEN, { mode: "in_person" });
  bodyOf(await change(host, "participants", { name: "first", email: "first@example.com", mayEdit: true }));
  const own = { reference: host.reference, token: participantTokenOf(env.LINK_SECRET, host.reference, "1") };
  expect(bodyOf(await read(own, "1"))).toMatchObject({ offersOnline: true, booking: { meetingUrl: null } });
  expect(bodyOf(await act(own, "1", { isOnline: true })).booking.meetingUrl).toBe(meetingUrl);
  expect(bodyOf(await act(own, "1/decline")).booking.meetingUrl).toBeNull();
});
