import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { apiCaller } from "../scripts/api-caller.ts";
import { startInstance } from "../scripts/server/instance.ts";
import { readSettings } from "../scripts/server/settings.ts";
import { temporaryFolder } from "../scripts/testing/temporary.ts";

test("an owner leaves the sample for an empty site under the same key, and a repeat keeps their business", async () => {
  const settings = readSettings([{ PORT: "0", DATA_DIR: temporaryFolder() }]);
  let key: string | undefined;

  async function whileServing(isOwnBusiness, use) {
    const instance = await startInstance({ ...settings, isOwnBusiness, studio: false, log: () => undefined });
    key ??= instance.adminSecret;
    await use(apiCaller(instance.url, key)).finally(instance.stop);
  }

  await whileServing(false, async (api) => {
    expect(await api("GET /api/admin/first-run")).toEqual({ isOpen: false, isSample: true });
  });
  await whileServing(true, async (api) => {
    expect(await api("GET /api/admin/first-run")).toEqual({ isOpen: true, isSample: false });
    expect((await api("GET /api/admin/bookings")).bookings).toEqual([]);
    const body = { name: "Mine", timezone: "UTC", duration: { default: 60 }, rules: [] };
    await api("PUT /api/admin/services/:slug", { params: { slug: "mine" }, body });
  });
  await whileServing(true, async (api) => {
    expect((await api("GET /api/services")).services).toMatchObject([{ name: "Mine" }]);
  });
  expect(
    readdirSync(settings.dataDir)
      .filter((name) => name.startsWith("store"))
      .sort(),
  ).toEqual(["store", "store.sample"]);
});
