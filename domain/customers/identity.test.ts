import { expect, test } from "vitest";
import { customerIdOf, mentionsIn, presentCustomerIn } from "./identity.ts";

const SECRET = "sample-secret";
const idOf = (email, phone) => customerIdOf(SECRET, { email, phone });

test("ids are as they were stored, since records are named by them", () => {
  const unreachable = [
    { reference: "SAMP1E000000", sequence: 1, type: "created", data: {}, personal: { email: null } },
  ];
  expect([
    idOf("guest@example.com"),
    idOf(null, "+1 202 555 0143"),
    presentCustomerIn(mentionsIn(SECRET, unreachable)),
  ]).toMatchInlineSnapshot(`
    [
      "d0136b77e310f7360e92",
      "e66d3ce242e0cd87612e",
      "d4447e181fcc68850df2",
    ]
  `);
});

test("an address is one in any case or width, whatever number comes with it", () => {
  expect(idOf("Ｇuest@Example.COM", "030 5550101")).toBe(idOf("guest@example.com", null));
  expect(idOf("guest+a@example.com")).not.toBe(idOf("guest@example.com"));
  expect(customerIdOf("other-secret", { email: "guest@example.com" })).not.toBe(idOf("guest@example.com"));
});

test.each(["+49 (0)30 555-0101", "0049 30 5550101", "(+49) 30/555 01 01", "＋４９ ３０ ５５５０１０１"])(
  "%s is +49 30 5550101",
  (phone) => {
    expect(idOf(null, phone)).toBe(idOf(null, "+49 30 5550101"));
  },
);

test("a number without its country code is not guessed to be the same", () => {
  expect(idOf(null, "030 5550101")).not.toBe(idOf(null, "+49 30 5550101"));
});

test("a caller who cannot be reached is one customer through a series and an edit, and another after a handover", () => {
  const personal = { name: "Sample Caller", email: null, phone: null };
  const series = { id: "SAMP1E000000", index: 0, count: 2 };
  const customerOf = (reference, ...edits) =>
    presentCustomerIn(
      mentionsIn(SECRET, [
        { reference, sequence: 1, type: "created", data: { series }, personal },
        ...edits.map((data, index) => ({
          reference,
          sequence: index + 2,
          type: "details_edited",
          data: { fields: ["name"], ...data },
          personal,
        })),
      ]),
    );
  const first = customerOf(series.id);
  expect([customerOf("SAMP1E000001"), customerOf(series.id, { isHandover: false })]).toEqual([first, first]);
  expect(customerOf(series.id, { isHandover: true, guestNumber: 1 })).not.toBe(first);
});
