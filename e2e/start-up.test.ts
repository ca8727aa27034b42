import { readFileSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { DAY_MS } from "../domain/core/time/days.ts";
import { apiCaller } from "../scripts/api-caller.ts";
import { seed } from "../scripts/sample/seed.ts";
import { STORIES } from "../scripts/sample/stories.ts";
import { secretFile } from "../scripts/server/data-folder.ts";
import { temporaryFolder } from "../scripts/testing/temporary.ts";
import { startApp } from "./testing/app.ts";
import { spawnServer } from "./testing/server-process.ts";

const answers = (url) =>
  fetch(`${url}/api/health`).then(
    (response) => response.ok,
    () => false,
  );

test("a first start seeds and keeps its key out of the log, and everything survives each way of stopping", async () => {
  const DATA_DIR = temporaryFolder();
  let server = spawnServer({ DATA_DIR });
  const url = await server.ready;
  const keyFile = secretFile(DATA_DIR, "ADMIN_SHARED_SECRET");
  const key = readFileSync(keyFile, "utf8").trim();
  expect(statSync(keyFile).mode & 0o777).toBe(0o600);
  expect(server.output()).toContain(keyFile);
  expect(server.output()).not.toContain(key);

  const list = async () => (await apiCaller(url, key)("GET /api/admin/bookings", { query: { limit: 200 } })).bookings;
  const seeded = await list();
  expect(new Set(seeded.map(({ status }) => status))).toEqual(
    new Set(["confirmed", "pending", "cancelled", "rejected", "waitlisted", "expired"]),
  );

  for (const [signal, whom] of [
    ["SIGKILL", "group"],
    ["SIGKILL", "node"],
    ["SIGTERM", "node"],
    ["SIGINT", "group"],
  ]) {
    await server.kill(signal, whom);
    await expect.poll(() => answers(url)).toBe(false);
    server = spawnServer({ DATA_DIR, PORT: new URL(url).port });
    await server.ready;
    expect((await list()).map(({ reference }) => reference)).toEqual(seeded.map(({ reference }) => reference));
  }
});

test("two servers start at once from one checkout, but share neither port nor folder", async () => {
  const DATA_DIR = temporaryFolder();
  const start = (env) => spawnServer({ DATA_DIR: temporaryFolder(), SAMPLE_DATA: "off", ...env }).ready;
  const urls = await Promise.all([start({ DATA_DIR }), start()]);
  const { port } = new URL(urls[0]);

  await expect(start({ PORT: port })).rejects.toThrow(`ended with 1: Port ${port} is in use.`);
  await expect(start({ DATA_DIR })).rejects.toThrow(`ended with 1: Another server is using ${DATA_DIR}.`);
  for (const url of urls) expect(await apiCaller(url, "")("GET /api/services")).toEqual({ services: [] });
});

test("a setting that the Worker cannot use is named at start-up", async () => {
  const { ready } = spawnServer({ DATA_DIR: temporaryFolder(), SAMPLE_DATA: "off", NOTIFICATION_PROVIDER: "pigeon" });
  await expect(ready).rejects.toThrow(/ended with 1: .*NOTIFICATION_PROVIDER/s);
});

test.for(
  [
    "Pacific/Pago_Pago",
    "America/Santiago",
    "UTC",
    "Europe/Berlin",
    "Asia/Kathmandu",
    "Australia/Lord_Howe",
    "Pacific/Kiritimati",
  ]
    .entries()
    .toArray(),
)("the sample data fits a first start %i days from now, in %s", async ([days, zone], { onTestFinished }) => {
  const app = await startApp({ sampleData: false });
  onTestFinished(app.stop);
  await seed(app.api, zone, Date.now() + days * DAY_MS);
  expect((await app.api("GET /api/admin/bookings")).bookings).toHaveLength(STORIES.length);
});
