import { describe, expect, test } from "vitest";
import { newBooking } from "../../booking/schemas/requests.ts";
import { serviceSettings } from "../../catalog/service.ts";
import { at, hours } from "../../testing/catalog.ts";
import { LIMITS } from "../limits.ts";
import { parse, tidy } from "./parse.ts";

function readAs(schema, input) {
  const result = parse(schema, tidy(input));
  return result.value ?? result;
}

const faultsOf = (result) => (result.problems ?? []).map(({ field, reason }) => `${field} ${reason}`);

describe("a new booking", () => {
  const usual = {
    service: "visit",
    startsAt: "2038-06-15T09:00:00Z",
    name: "Sample Guest",
    email: "guest@example.com",
    consent: true,
  };
  const read = (fields) => readAs(newBooking, { ...usual, ...fields });

  test.each([
    ...["O'Brien-Smith, Jr.", "李", "山田　太郎", "Nguyễn Thị", "علی\u200cرضا", "Null", "𠮷".repeat(LIMITS.name)].map(
      (name) => ["name", name],
    ),
    ...["o'brien+tag@example.com", "r&d@sub.example.com", "old..style.@example.com", "用户@例え.example"].map(
      (email) => ["email", email],
    ),
    ...["+44 (0)20 7946 0000", "555.0100 ext. 12", "٠١٢٣٤٥٦٧", "03-0000-0000 (センター)"].map((phone) => [
      "phone",
      phone,
    ]),
    ["note", "Two\r\nlines,\t<b>as typed</b>"],
  ])("keeps the %s %s", (field, value) => expect(read({ [field]: value })[field]).toBe(value));

  test.each([
    ["name", "  Sample\u3000", "Sample"],
    ["email", "ｇｕｅｓｔ＠ｅｘａｍｐｌｅ。ｃｏｍ", "guest@example.com"],
    ["email", "\u202aguest@example.com\u202c\u200b", "guest@example.com"],
    ["phone", "\u202a０９０ー００００−００００\u202c", "090-0000-0000"],
    ["phone", "", undefined],
    ["note", null, undefined],
    ["locale", "ja-JP", "ja"],
    ["locale", "jam", "en"],
    ...["14:45+05:45", "18:00:00+0900", "18:00:00+09", "09:00:00.000000z"].map((time) => [
      "startsAt",
      `2038-06-15T${time}`,
      at("09:00"),
    ]),
  ])("reads the %s %j as %j", (field, typed, value) => {
    const result = read({ [field]: typed });
    expect([faultsOf(result), result[field]]).toEqual([[], value]);
  });

  test.each([
    ["name", "   ", "required"],
    ["name", "x".repeat(LIMITS.name + 1), "too_long"],
    ["name", "Sample\r\nGuest", "control_character"],
    ["note", "a\u0001b", "control_character"],
    ...["guest", "guest@example", "a@b@example.com", "a b@example.com", "a@example..com"].map((email) => [
      "email",
      email,
      "bad_email",
    ]),
    ["email", `${"ﬃ".repeat(100)}@example.com`, "too_long"],
    ["phone", "call me", "bad_phone"],
    ["startsAt", "2038-06-15T09:00:00", "bad_instant"],
    ["startsAt", "2038-02-30T09:00:00Z", "bad_instant"],
    ["attendees", 1.5, "not_whole"],
    ["attendees", 0, "too_low"],
    ["timezone", "Mars/Olympus", "bad_zone"],
    ["consent", "true", "no_consent"],
  ])("refuses a bad %s (case %#)", (field, value, reason) => {
    expect(faultsOf(read({ [field]: value }))).toEqual([`${field} ${reason}`]);
  });

  test("names every bad field at once", () => {
    expect(faultsOf(read({ name: null, email: "guest" }))).toEqual(["name required", "email bad_email"]);
  });

  test.each([[null], [[]], ["text"]])("refuses the body %j", (body) => {
    expect(readAs(newBooking, body).refused).toBe("invalid_input");
  });
});

describe("a service", () => {
  const usual = { name: "Visit", timezone: "UTC", duration: { default: 60 }, rules: [hours("09:00", "12:00")] };
  const read = (settings) => readAs(serviceSettings, { ...usual, ...settings });

  test("has a horizon of 90 days unless it is null", () => {
    expect([read({}).horizonDays, read({ horizonDays: null }).horizonDays]).toEqual([90, null]);
  });

  test("can be sent back as it was saved", () => expect(read(read({}))).toEqual(read({})));

  test.each([
    [{ rules: [hours("24:00", "24:01")] }, ["rules/0/start bad_time", "rules/0/end bad_time"]],
    [{ rules: [hours("09:00", "12:00", { weekdays: [0] })] }, ["rules/0/weekdays/0 too_low"]],
    [{ rules: [hours("09:00", "12:00", { intervalMinutes: 0 })] }, ["rules/0/intervalMinutes too_low"]],
    [{ duration: { default: 60, max: 30 } }, ["duration default_out_of_bounds"]],
    [{ attendees: { min: 3, max: 2 } }, ["attendees bounds_order"]],
    [{ overrides: [{ date: "2038-06-15" }, { date: "2038-06-15" }] }, ["overrides repeated"]],
  ])("refuses %j", (settings, faults) => expect(faultsOf(read(settings))).toEqual(faults));
});
