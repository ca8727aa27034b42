import { expect, test } from "vitest";
import { slug } from "../core/routes/fields.ts";
import { slugOf } from "./slug.ts";

test.each([
  ["Piano lesson (45 min)", "piano-lesson-45-min"],
  ["Zoë’s Größe", "zoes-grosse"],
  ["ピアノ・レッスン", "piano-ressun"],
  ["ｷﾞﾀｰ　２", "gita-2"],
  ["しょうご", "shougo"],
  ["フィットネス", "fittonesu"],
  ["会議室Ａ", "service-a"],
  ["英会話", "service-1"],
  ["🎹", "service-1"],
  ["a ".repeat(100), `${"a-".repeat(29)}a`],
])("%s becomes %s", (name, expected) => {
  expect(slugOf(name, "service", [])).toBe(expected);
  expect(slug.safeParse(expected).success).toBe(true);
});

test("a short name that is taken gets the next free number", () => {
  expect(slugOf("Yoga", "service", ["yoga", "yoga-2"])).toBe("yoga-3");
  expect(slugOf("書道", "service", ["service-1"])).toBe("service-2");
});
