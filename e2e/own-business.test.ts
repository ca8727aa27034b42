import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { apiCaller } from "../scripts/api-caller.ts";
import { startInstance } from "../scripts/server/instance.ts";
import { readSettings } from "../scripts/server/settings.ts";
import { temporaryFolder } from "../scripts/testing/temporary.ts";

test("an owner leaves the sample for an empty site under the same key, and a repeat keeps their business", async () => {
  const settings = readSettings([{ PORT: "0", DATA_DIR: temporaryFolder() }]);
  let key: string | undefined;
  const lines: string[] = [];

  async function whileServing(isOwnBusiness, use) {
    const instance = await startInstance({
      ...settings,
      isOwnBusiness,
      studio: false,
      log: (line) => lines.push(line),
    });
    key ??= instance.adminSecret;
    await use(apiCaller(instance.url, key)).finally(instance.stop);
  }

  await whileServing(false, async (api) => {
    expect(await api("GET /api/admin/first-run")).toEqual({ isOpen: false, isSample: true });
  });
  await whileServing(true, async (api) => {
    expect(await api("GET /api/admin/first-run")).toEqual({ isOpen: true, isSample: false });
    expect((await api("GET /api/admin/bookings")).bookings).toEqual([]);
    expect(lines.join("\n")).toContain("To go back to it");
    expect(lines.join("\n")).not.toContain("not marked as a sample");
    const body = { name: "Mine", timezone: "UTC", duration: { default: 60 }, rules: [] };
    await api("PUT /api/admin/services/:slug", { params: { slug: "mine" }, body });
  });
  await whileServing(true, async (api) => {
    expect((await api("GET /api/services")).services).toMatchObject([{ name: "Mine" }]);
    expect(lines.join("\n")).toContain("is not marked as a sample, so it stays as it is");
  });
  expect(
    readdirSync(settings.dataDir)
      .filter((name) => name.startsWith("store"))
      .sort(),
  ).toEqual(["store", "store.sample"]);
});
