import { beforeAll, expect, test } from "vitest";
import { handbookEndpoints, inspectionEndpoints } from "../../domain/handbook/routes.ts";
import { manualFile, outlineFile } from "../../domain/handbook/testing/files.ts";
import { asStaff, bodyOf, call } from "../testing/client.ts";
import { addMember } from "../testing/team.ts";
import { emptyHandbook, slugsOf, upload } from "./testing/handbook.ts";

const members = {};
const OUTLINE = outlineFile({
  sections: [{ key: "vault", title: "The vault" }],
  flows: [
    { key: "day", title: "A day", visibility: "staff" },
    { key: "night", title: "A night", visibility: "manager" },
  ],
});
const inDay = (flowOrder) => ({ operationFlow: "day", flowOrder });
const OPEN = [
  manualFile("first", { ...inDay(1), related: ["safe", "last"] }, "Then see [the safe](safe.md)."),
  manualFile("last", inDay(10)),
  manualFile("lamp", { operationFlow: "night", flowOrder: 1 }),
  OUTLINE,
];
const RESTRICTED = [
  manualFile("safe", { ...inDay(2), visibility: "manager", section: "vault" }),
  manualFile("keys", { ...inDay(3), visibility: "admin", chapter: "Master keys" }),
  manualFile("sketch", { status: "draft" }),
];
const LINKS = "/api/admin/services/sample/manuals";

const as = (role, method, path, body) => call(method, path, { headers: members[role].byKey, body });
const get = async (role, path) => bodyOf(await as(role, "GET", path));

beforeAll(async () => {
  for (const role of ["staff", "manager", "admin"]) members[role] = await addMember(role);
  const rules = [{ weekdays: [1], start: "09:00", end: "10:00" }];
  bodyOf(
    await asStaff("PUT", "/services/sample", { name: "Sample", timezone: "UTC", duration: { default: 30 }, rules }),
  );
});

async function install(...editions) {
  await emptyHandbook();
  for (const files of editions) bodyOf(await upload(files));
}

/** Every answer that a role can get from the handbook, without the times of the syncs. */
async function everythingSeenBy(role) {
  const routes = Object.keys({ ...handbookEndpoints, ...inspectionEndpoints }).filter((route) =>
    route.startsWith("GET"),
  );
  const names = ["first", "last", "lamp", "safe", "keys", "sketch", "day", "night", "sample"];
  const queries = ["q=safe", "q=vault", "q=master", "q=title", "section=vault", "status=draft", "visibility=admin"];
  const paths = routes.flatMap((route) => {
    const path = route.slice("GET ".length);
    if (path.includes(":")) return names.map((name) => path.replace(/:\w+/, name));
    return /(search|manuals)$/.test(path) ? [path, ...queries.map((query) => `${path}?${query}`)] : path;
  });
  const seen = {};
  for (const path of paths) {
    const { status, body } = await as(role, "GET", path);
    seen[path] = `${status} ${JSON.stringify(body).replace(/"\d{4}-\d\d-\d\dT[^"]+"/g, "")}`;
  }
  return seen;
}

test("staff get the very same answers whether or not restricted manuals exist", async () => {
  await install(OPEN);
  const [staffBefore, managerBefore] = [await everythingSeenBy("staff"), await everythingSeenBy("manager")];
  await install(RESTRICTED.concat(OUTLINE), [...OPEN, ...RESTRICTED]);
  bodyOf(await as("admin", "PUT", LINKS, { manuals: ["safe", "keys"] }));
  expect(await everythingSeenBy("staff")).toEqual(staffBefore);
  // The control: a manager does see more, but nothing of the admins'.
  const manager = await everythingSeenBy("manager");
  expect(manager).not.toEqual(managerBefore);
  expect(Object.values(manager).join()).not.toMatch(/keys/i);
});

test("a flow runs through the manuals that its reader has", async () => {
  await install([...OPEN, ...RESTRICTED]);
  const flowOf = async (role) => slugsOf((await get(role, "/api/flows/day")).flow.manuals);
  expect(await flowOf("staff")).toEqual(["first", "last"]);
  expect(await flowOf("manager")).toEqual(["first", "safe", "last"]);
  expect(await flowOf("admin")).toEqual(["first", "safe", "keys", "last"]);
  const placeOf = async (role, slug) => (await get(role, `/api/manuals/${slug}`)).manual.flow;
  expect(await placeOf("staff", "last")).toMatchObject({
    position: 2,
    length: 2,
    previous: { slug: "first" },
    next: null,
  });
  expect(await placeOf("admin", "safe")).toMatchObject({ previous: { slug: "first" }, next: { slug: "keys" } });
  expect(await placeOf("staff", "lamp")).toBeNull();
});

test("opening a manual up does not open its past, and restricting one hides all of it", async () => {
  const [secret, open] = [manualFile("a", { visibility: "admin", steps: ["Code 4711."] }), manualFile("a")];
  await install([secret], [open]);
  const paths = ["admin/revisions/a/diff", "admin/revisions/a/diff?to=1", "admin/revisions/a/diff?from=1"];
  for (const path of paths) {
    expect(JSON.stringify((await as("manager", "GET", `/api/${path}`)).body)).not.toContain("4711");
    expect(JSON.stringify(await get("admin", `/api/${path}`))).toContain("4711");
  }
  expect((await get("staff", "/api/manuals/updates")).updates).toHaveLength(1);
  bodyOf(await upload([secret]));
  expect((await as("manager", "GET", "/api/admin/revisions/a")).status).toBe(404);
  expect((await get("staff", "/api/manuals/updates")).updates).toEqual([]);
});

test("a manager's save keeps the links that they cannot see, and cannot add one", async () => {
  await install([...OPEN, ...RESTRICTED]);
  bodyOf(await as("admin", "PUT", LINKS, { manuals: ["first", "keys"] }));
  const refusalOf = async (slug) => (await as("manager", "PUT", LINKS, { manuals: [slug] })).body;
  expect(await refusalOf("keys")).toEqual(await refusalOf("none"));
  bodyOf(await as("manager", "PUT", LINKS, { manuals: ["last", "safe"] }));
  expect(slugsOf((await get("admin", LINKS)).manuals).sort()).toEqual(["keys", "last", "safe"]);
  expect(slugsOf((await get("staff", LINKS)).manuals)).toEqual(["last"]);
});
