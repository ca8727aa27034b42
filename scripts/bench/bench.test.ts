import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { statusOf } from "./load.ts";
import { readOptions } from "./options.ts";
import { interleave, median, quantile } from "./rounds.ts";
import { book } from "./side.ts";

/** A server that gives away `seats`, and whose tables hold `eventsEach` events for each. */
async function sideWith(seats, eventsEach) {
  let sold = 0;
  const server = createServer((_, response) => response.writeHead(sold < seats && ++sold ? 201 : 409).end("{}"));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  const count = async (_, table) => (table === "events" ? sold * eventsEach : sold);
  return { url: `http://127.0.0.1:${server.address().port}`, count, cpuMs: () => 0 };
}

test("a run counts only if its answers and rows are exact", async () => {
  const run = async (...side) => book(await sideWith(...side), { service: "a", day: 1 }, { guests: 90, winners: 5 });
  await expect(run(5, 4)).resolves.toHaveProperty("caughtUpMs");
  await expect(run(6, 4)).rejects.toThrow("201");
  await expect(run(5, 3)).rejects.toThrow("the number of events");
});

test("an answer is over only at its last byte", () => {
  const answer = "HTTP/1.1 409 Conflict\r\nContent-Length: 2\r\n\r\n{}";
  expect([20, -1, undefined].map((end) => statusOf(answer.slice(0, end)))).toEqual([null, null, 409]);
});

test("the sides take turns at going first, and keep their own results", async () => {
  const order = [];
  const results = await interleave(3, ["a", "b"], async (side) => order.push(side));
  expect([order.join(""), ...results]).toEqual(["abbaab", [1, 4, 5], [2, 3, 6]]);
});

test("quantiles are by value", () => {
  expect([median([100, 9, 20]), quantile([...Array(200).keys()], 0.99)]).toEqual([20, 197]);
});

test.each([["--runs=0"], ["--only=speed"], ["--fast"]])("%s is refused by name", (flag) => {
  expect(() => readOptions([flag])).toThrow(flag.split("=")[0]);
});
