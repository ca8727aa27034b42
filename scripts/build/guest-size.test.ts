import { expect, test } from "vitest";
import { filesOf, GUEST_BUDGET_BYTES, guestDownload } from "./guest-size.ts";

test("imports count to any depth and once, with their styles, and lazy ones do not", () => {
  const manifest = {
    page: { file: "page.js", imports: ["a", "b"], dynamicImports: ["later"] },
    a: { file: "a.js", imports: ["deep"] },
    b: { file: "b.js", imports: ["deep", "page"] },
    deep: { file: "deep.js", css: ["deep.css"] },
    later: { file: "later.js" },
  };
  expect(filesOf(manifest, "page")).toEqual(["page.js", "a.js", "b.js", "deep.js", "deep.css"]);
});

test("a guest loads at most 30 kB up to the first slots, Japanese catalogs included, and nothing of admin", async () => {
  const { manifest, files, bytes } = await guestDownload();
  expect(bytes, files.join(", ")).toBeLessThanOrEqual(GUEST_BUDGET_BYTES);
  expect(Object.keys(manifest).filter((name) => /^(admin|staff|handbook)\b/.test(name))).toEqual([]);
  // Loading the first screen lazily would take it out of the sum, and spare the guest nothing.
  const firstScreen = /\/(Book|ServiceStep|TimeStep|SlotPicker|Calendar)\.tsx$/;
  expect(Object.keys(manifest).filter((name) => firstScreen.test(name))).toEqual([]);
});
