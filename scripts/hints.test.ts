import { expect, test } from "vitest";
import { npmRun, withVariable } from "./hints.ts";

test.each([
  ["linux", "PORT=8788 npm start", "npm run backup --"],
  ["darwin", "PORT=8788 npm start", "npm run backup --"],
  ["win32", "$env:PORT=8788; npm start", 'npm run backup "--"'],
])("hints are written for the shell of %s", (platform, start, backup) => {
  expect([withVariable("PORT", 8788, "npm start", platform), npmRun("backup", platform)]).toEqual([start, backup]);
});
