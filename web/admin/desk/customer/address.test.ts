import { expect, test } from "vitest";
import { bookingForAddress } from "./address.ts";

test("booking again asks for the last length without its add-ons, which do not come along", () => {
  const visit = { service: "massage", staff: null, durationMinutes: 90, extraMinutes: 30 };
  expect(new URL(bookingForAddress("customer", visit), "https://example.com").searchParams.get("duration")).toBe("60");
});
