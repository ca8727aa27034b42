import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { at, book, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { makePerson, makeRoom } from "../testing/resources.ts";
import { addMember, cookieOf } from "../testing/team.ts";

const outcomes = (path, ...callers) =>
  Promise.all(callers.map(async (headers) => outcomeOf(await call("GET", `/api/admin${path}`, { headers }))));

test("a key is neither stored nor listed", async () => {
  const { id, key } = await addMember("staff");
  const stored = JSON.stringify((await env.DB.prepare("SELECT * FROM team_members").all()).results);
  for (const text of [stored, JSON.stringify(bodyOf(await asStaff("GET", "/team")))]) {
    expect(text).toContain(id);
    expect(text).not.toContain(key);
  }
});

test("revoking stops the key and the session at once, and frees the address", async () => {
  const { id, email, byKey, byCookie } = await addMember("staff");
  expect(await outcomes("/me", byKey, byCookie)).toEqual([200, 200]);
  bodyOf(await asStaff("DELETE", `/team/${id}`));
  await addMember("staff", { email });
  expect(await outcomes("/me", byKey, byCookie)).toEqual(["unauthorized", "unauthorized"]);
  expect(outcomeOf(await asStaff("DELETE", `/team/${id}`))).toBe("not_found");
  expect(outcomeOf(await asStaff("POST", `/team/${id}/key`))).toBe("not_found");
  expect(outcomeOf(await asStaff("PUT", `/team/${id}`, { role: "admin" }))).toBe("not_found");
});

test("replacing a key ends the old one and its sessions", async () => {
  const { id, byKey, byCookie } = await addMember("staff");
  const answer = await asStaff("POST", `/team/${id}/key`);
  const byNewKey = { authorization: `Bearer ${answer.body.key}` };
  expect(await outcomes("/me", byKey, byCookie, byNewKey)).toEqual(["unauthorized", "unauthorized", 200]);
  expect(answer.headers.get("set-cookie")).toBeNull();
});

test("admins who replace their own key get a new session in that browser alone", async () => {
  const { id, byCookie } = await addMember("admin");
  const answer = await call("POST", `/api/admin/team/${id}/key`, { headers: byCookie });
  expect(await outcomes("/me", byCookie, cookieOf(answer))).toEqual(["unauthorized", 200]);
});

test("a new role applies to the next request, and leaves the other details", async () => {
  const { id, name, email, byKey, byCookie } = await addMember("admin");
  expect(await outcomes("/team", byKey, byCookie)).toEqual([200, 200]);
  const { member } = bodyOf(await asStaff("PUT", `/team/${id}`, { role: "manager" }));
  expect(member).toMatchObject({ name, email, role: "manager" });
  expect(await outcomes("/team", byKey, byCookie)).toEqual(["forbidden", "forbidden"]);
});

test("an address belongs to one member, whatever its case", async () => {
  await addMember("staff", { email: "Änne@example.com" });
  const other = await addMember("staff");
  const body = { name: "Sample", email: "äNNE@Example.com", role: "staff" };
  for (const answer of [await asStaff("POST", "/team", body), await asStaff("PUT", `/team/${other.id}`, body)]) {
    expect(answer.body.errors).toMatchObject([{ code: "invalid_input", source: { pointer: "/email" } }]);
  }
});

test("an event names the member who acted, even after they are revoked", async () => {
  const { id, byKey } = await addMember("staff", { name: "Sample Receptionist" });
  const { reference } = await book(await makeService(), at(TUESDAY, "10:00"));
  bodyOf(await call("POST", `/api/admin/bookings/${reference}/cancel`, { headers: byKey, body: {} }));
  bodyOf(await asStaff("DELETE", `/team/${id}`));
  const { events } = bodyOf(await asStaff("GET", `/bookings/${reference}`));
  expect(events.map(({ actor }) => actor.name)).toContain("Sample Receptionist");
});

const personOf = async (headers) => bodyOf(await call("GET", "/api/admin/me", { headers })).member.person;

test("a login is linked to a person, stays so through other edits, and can be unlinked", async () => {
  const [first, second] = [await makePerson(), await makePerson()];
  const { id, byCookie } = await addMember("staff", { person: first });
  for (const [body, person] of [
    [{ role: "manager" }, first],
    [{ person: second }, second],
    [{ person: false }, null],
  ]) {
    expect(bodyOf(await asStaff("PUT", `/team/${id}`, body)).member.person).toBe(person);
    expect(await personOf(byCookie)).toBe(person);
  }
});

test("a login cannot be linked to a room or to nobody's slug", async () => {
  const { id } = await addMember("staff");
  for (const person of [await makeRoom(), "nobody"]) {
    const body = { name: "Sample", email: "unlinked@example.com", role: "staff", person };
    for (const [method, path] of [
      ["POST", "/team"],
      ["POST", "/team/invitations"],
      ["PUT", `/team/${id}`],
    ]) {
      expect((await asStaff(method, path, body)).body.errors).toMatchObject([{ source: { pointer: "/person" } }]);
    }
  }
});

test("the link outlasts an edit of its person, and does not pass to the next one with that slug", async () => {
  const person = await makePerson();
  const { byKey } = await addMember("staff", { person });
  const save = (name) => asStaff("PUT", `/resources/${person}`, { name, kind: "staff", timezone: "UTC" });
  bodyOf(await save("Sample Renamed"));
  expect(await personOf(byKey)).toBe(person);
  bodyOf(await asStaff("DELETE", `/resources/${person}`));
  bodyOf(await save("Sample Successor"));
  expect(await personOf(byKey)).toBeNull();
});
