import { expect, test } from "vitest";
import { aService, hours } from "../../testing/catalog.ts";
import { Diary, GUEST } from "../../testing/diary.ts";

const invite = (diary, name, more) => {
  const person = { name, email: `${name}@example.com`, mayEdit: false, isOnline: false };
  return diary.run(0, { type: "invite_participant", actor: GUEST, ...person, ...more });
};
const asOwn = (diary, id, type, more) =>
  diary.run(0, { type, actor: { type: "guest", id }, participantId: id, ...more });

/** A class of three seats. Participant 1 may edit, and 2 may not. */
function fullParty() {
  const rules = [hours("09:00", "12:00", { capacity: 3 })];
  const price = { amountMinor: 1000, currency: "JPY", per: "attendee" };
  const diary = new Diary(aService({ capacityUnit: "seats", attendees: { max: 5 }, rules, price }));
  diary.book("09:00");
  invite(diary, "first", { mayEdit: true });
  invite(diary, "second");
  return diary;
}

test("the party and its price grow with each invitation, within capacity", () => {
  const diary = fullParty();
  expect([invite(diary, "third"), diary.book("09:00")]).toEqual(["party_too_large", "taken"]);
  expect(diary.bookings[0]).toMatchObject({ place: { attendees: 3 }, price: { totalMinor: 3000 }, invitations: 2 });
  expect(diary.run(0, { type: "amend", actor: GUEST, attendees: 2 })).toBe("party_too_small");
});

test.each(["guest", "FIRST"])("%s is in the party already", (name) => {
  expect(invite(fullParty(), name)).toBe("already_in_party");
});

test("a participant edits only themselves, and only if allowed", () => {
  const diary = fullParty();
  const change = (id, more) => asOwn(diary, id, "change_participant", more);
  expect(change("2", { name: "Other" })).toBe("may_not_edit");
  expect(change("2", { mayEdit: true })).toBe("may_not_edit");
  expect(change("1", { participantId: "2", name: "Other" })).toBe("may_not_edit");
  change("1", { name: "Renamed", isOnline: true });
  expect(diary.bookings[0].participants).toMatchObject([
    { isOnline: true, person: { name: "Renamed", email: "first@example.com" } },
    { mayEdit: false, person: { name: "second" } },
  ]);
});

test("whoever declined can come back only while their place is not given away", () => {
  const diary = fullParty();
  asOwn(diary, "2", "decline_participation");
  expect([invite(diary, "third"), asOwn(diary, "2", "accept_participation")]).toEqual(["confirmed", "party_full"]);
  diary.run(0, { type: "remove_participant", actor: GUEST, participantId: "3" });
  asOwn(diary, "2", "accept_participation");
  expect(diary.bookings[0].participants.map(({ status }) => status)).toEqual(["invited", "accepted"]);
});

test("a removed participant's id is never given to another", () => {
  const diary = fullParty();
  diary.run(0, { type: "remove_participant", actor: GUEST, participantId: "2" });
  invite(diary, "third");
  expect(asOwn(diary, "2", "accept_participation")).toBe("no_participant");
  expect(diary.bookings[0].participants.map(({ id }) => id)).toEqual(["1", "3"]);
});

test("nobody joins a booking that is erased or over", () => {
  const diary = fullParty();
  diary.bookings[0].contact = null;
  expect(invite(diary, "third")).toBe("erased");
  diary.run(0, { type: "cancel", actor: GUEST });
  expect([invite(diary, "third"), asOwn(diary, "1", "accept_participation")]).toEqual(["already_over", "already_over"]);
});
