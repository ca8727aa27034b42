import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { keptSecret } from "../secrets.ts";
import { temporaryFolder } from "../testing/temporary.ts";
import { secretFile } from "./data-folder.ts";
import { readSettings, readVariablesFile, warningsAbout, warningsAboutData } from "./settings.ts";

test("nothing needs to be set", () => {
  expect(readSettings([])).toEqual({
    port: 8787,
    dataDir: resolve(".data"),
    sampleData: true,
    handbook: { folder: resolve("content/manuals"), syncsOnStart: true },
    variables: {},
  });
});

test("the environment wins over the file, an empty value is absent, and only listed names reach the Worker", () => {
  const environment = { DEFAULT_TIMEZONE: "Asia/Tokyo", RESEND_API_KEY: "", HOME: "/home/sample" };
  const file = { DEFAULT_TIMEZONE: "UTC", RESEND_API_KEY: "key", LINK_SECRET: " ", PORT: "9000" };
  const { variables, port } = readSettings([environment, file]);
  expect(variables).toEqual({ DEFAULT_TIMEZONE: "Asia/Tokyo", RESEND_API_KEY: "key" });
  expect(port).toBe(9000);
});

test("a file from a Windows editor, with a key on several lines, is read", () => {
  const path = join(temporaryFolder(), ".dev.vars");
  writeFileSync(path, '\uFEFFPORT=9000\r\nGOOGLE_PRIVATE_KEY="one\\ntwo"\r\n');
  expect(readVariablesFile(path)).toEqual({ PORT: "9000", GOOGLE_PRIVATE_KEY: "one\ntwo" });
});

test.each([
  ["PORT", "eighty"],
  ["PORT", "65536"],
  ["PORT", "-1"],
  ["MANUALS_DIR", "no/such/folder"],
  ["CONTENT_SYNC_ON_START", "sometimes"],
  ["PORT", "80.5"],
  ["SAMPLE_DATA", "no"],
  ["RATE_LIMITS", "false"],
  ["DEFAULT_TIMEZONE", "Tokyo"],
  ["BOOKING_BASE_URL", "localhost:8787"],
])("%s=%s is refused by name", (name, value) => {
  expect(() => readSettings([{ [name]: value }])).toThrow(new RegExp(`^${name} must be .*"${value}"`));
});

test("a short secret is warned of by name, and not shown", () => {
  const warnings = warningsAbout({ ADMIN_SHARED_SECRET: "hunter2", LINK_SECRET: "x".repeat(24) });
  expect(warnings).toEqual([expect.stringContaining("ADMIN_SHARED_SECRET")]);
  expect(warnings.join()).not.toContain("hunter2");
});

test("a LINK_SECRET that replaces the generated one is warned of, and neither is shown", () => {
  const DATA_DIR = temporaryFolder();
  const warningsWith = (LINK_SECRET) => warningsAboutData(readSettings([{ DATA_DIR, LINK_SECRET }]));
  expect(warningsWith("hunter2")).toEqual([]);
  const generated = keptSecret(secretFile(DATA_DIR, "LINK_SECRET"));
  expect([warningsWith(""), warningsWith(generated)]).toEqual([[], []]);
  expect(warningsWith("hunter2")).toEqual([expect.stringContaining("LINK_SECRET differs")]);
  expect(warningsWith("hunter2").join()).not.toMatch(new RegExp(`hunter2|${generated}`));
});
