import { env } from "cloudflare:workers";
import { beforeEach, expect, test } from "vitest";
import { fileOf, manualFile, manualText, outlineFile } from "../../domain/handbook/testing/files.ts";
import { uploadOf } from "../../domain/handbook/upload.ts";
import { dumpTables } from "../operations/backup/tables.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { emptyHandbook, slugsOf, upload } from "./testing/handbook.ts";

const NOTHING = { created: [], revised: [], removed: [], restored: [] };
const headers = { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` };

const get = async (path) => bodyOf(await call("GET", `/api${path}`, { headers }));
const sync = async (...files) => bodyOf(await upload(files));
const numbersOf = async (slug) => (await get(`/admin/revisions/${slug}`)).revisions.map(({ number }) => number);

beforeEach(emptyHandbook);

test("a sync stores the manual, its steps, its flow and its first revision", async () => {
  const steps = [
    { title: "Key", instruction: "Turn it.", durationMinutes: 2, caution: "Stiff", check: "Open", note: "Oil" },
  ];
  const outline = outlineFile({ flows: [{ key: "day", title: "A day", visibility: "staff" }] });
  const report = await sync(manualFile("a", { steps, operationFlow: "day", flowOrder: 7, version: "1.10" }), outline);
  expect(report).toEqual({ ...NOTHING, created: ["a"] });
  const rows = async (sql) => env.DB.prepare(sql).raw();
  expect(await rows("SELECT slug, version_label, current_revision_id FROM manual_documents")).toEqual([
    ["a", "1.10", "a@1"],
  ]);
  expect((await rows("SELECT * FROM manual_steps"))[0].slice(1, 9)).toEqual([
    "a",
    1,
    "Key",
    "Turn it.",
    2,
    "Stiff",
    "Open",
    "Oil",
  ]);
  expect(await rows("SELECT operation_flow_id, manual_document_id, sequence_number FROM operation_flow_items")).toEqual(
    [["day", "a", 1]],
  );
});

test("the same content again changes no row, however it was saved", async () => {
  await sync(manualFile("a"), manualFile("b"));
  const before = await dumpTables(env.DB);
  const resaved = `\uFEFF${manualText("a", { updatedAt: "15 June 2038" }).replaceAll("\n", "\r\n")}`;
  expect(await sync(manualFile("b"), fileOf("a.md", resaved))).toEqual(NOTHING);
  expect(bodyOf(await asStaff("POST", "/sync-content", {}))).toEqual(NOTHING);
  expect(await dumpTables(env.DB)).toEqual(before);
});

test("a changed manual alone gets a revision, with its diff, and leads the updates", async () => {
  await sync(manualFile("a"), manualFile("b", { steps: ["One.", "Two."] }));
  const changed = manualFile("b", { steps: ["Zero.", "One.", "Two!"], version: "2", changelogSummary: "A step more." });
  expect(await sync(fileOf("moved/a.md", manualText("a")), changed)).toEqual({ ...NOTHING, revised: ["b"] });
  expect([await numbersOf("a"), await numbersOf("b")]).toEqual([[1], [2, 1]]);
  expect((await get("/admin/manuals/a")).sourcePath).toBe("moved/a.md");
  const { from, to, changes } = await get("/admin/revisions/b/diff");
  expect([from, to]).toEqual([1, 2]);
  expect(changes.map(({ field, before, after }) => [field, before, after])).toEqual([
    ["version", "1", "2"],
    ["changelogSummary", null, "A step more."],
    ["instruction", null, "Zero."],
    ["instruction", "Two.", null],
    ["instruction", null, "Two!"],
  ]);
  const { updates } = await get("/manuals/updates");
  expect(updates.map(({ type, manual }) => `${type} ${manual.slug}`)).toEqual(["revised b", "created a", "created b"]);
  expect(updates[0].revision).toMatchObject({ version: "2", changelogSummary: "A step more.", createdBy: "Admin" });
  expect(outcomeOf(await asStaff("GET", "/revisions/b/diff?to=3"))).toBe("not_found");
});

test("going back to an earlier text is a revision too", async () => {
  for (const version of ["1", "2", "1"]) await sync(manualFile("a", { version }));
  expect(await numbersOf("a")).toEqual([3, 2, 1]);
});

test("a removed file leaves navigation, search and updates, keeps its history, and can come back", async () => {
  await sync(manualFile("a"), manualFile("b"));
  expect(await sync(manualFile("a"))).toEqual({ ...NOTHING, removed: ["b"] });
  for (const path of ["navigation", "search?q=title", "updates"]) {
    expect(JSON.stringify(await get(`/manuals/${path}`))).not.toContain("Title of b");
  }
  expect((await call("GET", "/api/manuals/b", { headers })).status).toBe(404);
  expect(slugsOf((await get("/admin/manuals?status=removed")).manuals)).toEqual(["b"]);
  expect(await sync(manualFile("a", { version: "2" }))).toEqual({ ...NOTHING, revised: ["a"] });
  expect(await sync(manualFile("a", { version: "2" }), manualFile("b"))).toEqual({ ...NOTHING, restored: ["b"] });
  expect(await numbersOf("b")).toEqual([1]);
  const { events } = await get("/admin/update-events");
  expect(events.filter(({ manual }) => manual.slug === "b").map(({ type }) => type)).toEqual([
    "restored",
    "removed",
    "created",
  ]);
});

test("a broken file is named with its line, and nothing changes", async () => {
  await sync(manualFile("a"), manualFile("b"));
  const before = await dumpTables(env.DB);
  const { status, body } = await upload([manualFile("a", { version: "2" }), manualFile("b", { manualType: "poem" })]);
  expect([status, body.errors[0].detail]).toEqual([422, expect.stringMatching(/^b.md, line 5: manualType: Choose/)]);
  expect(outcomeOf(await upload([]))).toBe("malformed_request");
  expect(await dumpTables(env.DB)).toEqual(before);
});

test("syncs that race make one revision", async () => {
  await sync(manualFile("a"));
  const reports = await Promise.all(Array.from({ length: 5 }, () => sync(manualFile("a", { version: "2" }))));
  expect(reports.flatMap(({ revised }) => revised)).toEqual(["a"]);
  // The control: racers that differ each make one.
  await Promise.all(["3", "4"].map((version) => sync(manualFile("a", { version }))));
  expect(await numbersOf("a")).toEqual([4, 3, 2, 1]);
});

test("a server that has the folder syncs from it as it is now", async () => {
  await sync(manualFile("a"));
  const withFolder = (method, path, ...files) =>
    call(method, `/api/admin/${path}`, {
      headers,
      settings: { MANUAL_FOLDER: { fetch: async () => Response.json(uploadOf(files)) } },
    });
  const [edited, broken] = [manualFile("a", { version: "2" }), fileOf("a.md", "")];
  expect((await withFolder("GET", "manual-sources", broken)).body.problems).toMatchObject([{ path: "a.md", line: 1 }]);
  expect(outcomeOf(await withFolder("POST", "sync-content", broken))).toBe("invalid_input");
  expect((await withFolder("GET", "manual-sources", edited)).body.isPending).toBe(true);
  expect((await withFolder("POST", "sync-content", edited)).body.revised).toEqual(["a"]);
  expect((await withFolder("GET", "manual-sources", edited)).body.isPending).toBe(false);
});
