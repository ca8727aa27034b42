import { afterEach, expect, test, vi } from "vitest";
import { Home } from "../ledger/home/home.ts";
import { at, makeService, TUESDAY, tryBooking } from "../testing/bookings.ts";

afterEach(() => vi.restoreAllMocks());

test("guests who share a call each get their own answer, and one's fault is not another's", async () => {
  const service = await makeService();
  const execute = Home.prototype.execute;
  vi.spyOn(Home.prototype, "execute").mockImplementation(function (order) {
    return order.command.contact.name === "Guest 12" ? Promise.reject(new Error("a fault")) : execute.call(this, order);
  });
  const hours = [10, 11, 12, 13, 14];
  const answers = await Promise.all(
    hours.map((hour) => tryBooking(service, at(TUESDAY, `${hour}:00`), { name: `Guest ${hour}` })),
  );
  expect(answers.map(({ status, body }) => body.booking?.name ?? status)).toEqual([
    "Guest 10",
    "Guest 11",
    500,
    "Guest 13",
    "Guest 14",
  ]);
});
