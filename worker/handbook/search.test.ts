import { env } from "cloudflare:workers";
import { beforeAll, expect, test } from "vitest";
import { fileOf, manualFile, outlineFile } from "../../domain/handbook/testing/files.ts";
import { bodyOf, call } from "../testing/client.ts";
import { slugsOf, upload } from "./testing/handbook.ts";

async function search(query, language = "en") {
  const headers = { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}`, "accept-language": language };
  return bodyOf(await call("GET", `/api/manuals/search?${new URLSearchParams(query)}`, { headers }));
}

beforeAll(async () => {
  const steps = ["Sit down.", { instruction: "Ask for the e-mail address.", caution: "Never read a backup aloud." }];
  const japanese =
    "title: 電話で予約を受ける\nsummary: 見本\nsteps: [座ります。, メールアドレスを伺い、キャンセル料を説明します。]";
  bodyOf(
    await upload([
      manualFile("phone", { title: "A booking by phone", tags: ["telephone"], steps }),
      fileOf("ja/phone.md", `---\nslug: phone\nversion: 1\n${japanese}\n---\n`),
      manualFile("restore", { title: "Restore a backup", manualType: "runbook", section: "data" }),
      manualFile("tea", { title: "麦茶", summary: "冷たいお茶です。", manualType: "recipe", steps: ["100% 沸かす。"] }),
      outlineFile({ sections: [{ key: "data", title: { en: "Records", ja: "記録" } }] }),
    ]),
  );
});

test.each([
  ["PHONE", ["phone"]],
  ["bookings", ["phone"]],
  ["email", ["phone"]],
  ["teleph", ["phone"]],
  ["how do I go on restoring", []],
  ["how do I restore the backups?", ["restore"]],
  ["backup", ["restore", "phone"]],
  ["records", ["restore"]],
  ["recipe", ["tea"]],
  ["電話", ["phone"]],
  ["電話予約", ["phone"]],
  ["予約の電話", ["phone"]],
  ["予約　キャンセル", ["phone"]],
  ["ｷｬﾝｾﾙ", ["phone"]],
  ["きゃんせる", ["phone"]],
  ["ＢＡＣＫＵＰ aloud", ["phone"]],
  ["茶", ["tea"]],
  ["レシピ", ["tea"]],
  ["記録", ["restore"]],
  ["100%", ["tea"]],
  ["%", []],
  ["_", []],
  [`'"); DROP TABLE search_index; --`, []],
])("%s finds %j", async (q, slugs) => {
  const { total, results } = await search({ q });
  expect([total, slugsOf(results)]).toEqual([slugs.length, slugs]);
});

test("results can be narrowed by kind and by section", async () => {
  expect(slugsOf((await search({ q: "backup", type: "procedure" })).results)).toEqual(["phone"]);
  expect(slugsOf((await search({ section: "data" })).results)).toEqual(["restore"]);
});

test("a result is in the reader's language, and shows where the words stand", async () => {
  const [{ title, snippet }] = (await search({ q: "aloud" }, "ja")).results;
  expect(title).toBe("電話で予約を受ける");
  expect(snippet).toMatchObject({ field: "caution", step: 2, language: "en" });
  expect(snippet.stretches.map(({ text, isMatch }) => (isMatch ? `[${text}]` : text)).join("")).toBe(
    "Never read a backup [aloud].",
  );
});
