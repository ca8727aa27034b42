import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from "jose";
import { afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { asStaff, call, outcomeOf } from "../testing/client.ts";
import { addMember } from "../testing/team.ts";

const EMAIL = "access@example.com";
let published = [];
let settings = {};
let fetched = vi.fn();
let teams = 0;

async function newSigner(kid) {
  const { publicKey, privateKey } = await generateKeyPair("RS256");
  return { key: privateKey, header: { alg: "RS256", kid }, jwk: { ...(await exportJWK(publicKey)), kid } };
}

const [first, second] = [await newSigner("first"), await newSigner("second")];

beforeAll(() => addMember("manager", { name: "Sample Manager", email: EMAIL }));

beforeEach(() => {
  // A new team each time, since an isolate keeps a team's keys.
  settings = { ACCESS_TEAM_DOMAIN: `team${++teams}.example.com`, ACCESS_AUDIENCE: "sample-audience" };
  published = [first.jwk];
  fetched = vi.spyOn(globalThis, "fetch").mockImplementation(async (url) => {
    expect(url).toBe(`https://${settings.ACCESS_TEAM_DOMAIN}/cdn-cgi/access/certs`);
    return Response.json({ keys: published });
  });
});

afterEach(() => vi.restoreAllMocks());

const claims = (more = {}) => ({
  iss: `https://${settings.ACCESS_TEAM_DOMAIN}`,
  aud: ["sample-audience"],
  exp: Date.now() / 1000 + 600,
  email: EMAIL,
  ...more,
});
const signed = (more = {}, { header, key } = first) => new SignJWT(claims(more)).setProtectedHeader(header).sign(key);
const whoIs = async (assertion) =>
  call("GET", "/api/admin/me", { settings, headers: { "cf-access-jwt-assertion": await assertion } });

test("an assertion signs in the member of that address, in any case", async () => {
  expect((await whoIs(signed({ email: "ACCESS@Example.com" }))).body).toMatchObject({
    member: { name: "Sample Manager", role: "manager" },
    signOutUrl: "/cdn-cgi/access/logout",
  });
});

test("off the paths that Access covers, its cookie signs in, if it is valid", async () => {
  const withCookie = async (assertion) =>
    outcomeOf(
      await call("GET", "/api/flows", { settings, headers: { cookie: `a=b; CF_Authorization=${await assertion}` } }),
    );
  expect([await withCookie(signed()), await withCookie(signed({ aud: ["other"] }))]).toEqual([200, "unauthorized"]);
});

test.each([
  ["another audience", () => signed({ aud: ["other"] })],
  ["another issuer", () => signed({ iss: "https://other.example.com" })],
  ["a past expiry", () => signed({ exp: Date.now() / 1000 - 60 })],
  ["no expiry", () => signed({ exp: undefined })],
  ["no address", () => signed({ email: undefined })],
  ["a stranger's address", () => signed({ email: "stranger@example.com" })],
  ["another key's signature", () => signed({}, { ...first, key: second.key })],
  ["a symmetric signature", () => signed({}, { header: { alg: "HS256", kid: "first" }, key: new Uint8Array(32) })],
  ["no signature", () => new UnsecuredJWT(claims()).encode()],
  ["no structure", () => "nonsense"],
])("an assertion with %s is refused", async (_, make) => {
  expect(outcomeOf(await whoIs(make()))).toBe("unauthorized");
});

test("the e-mail header proves nothing, nor does an assertion where Access is not set up", async () => {
  const headers = { "cf-access-authenticated-user-email": EMAIL };
  expect(outcomeOf(await call("GET", "/api/admin/me", { settings, headers }))).toBe("unauthorized");
  const assertion = await signed();
  settings = {};
  expect(outcomeOf(await whoIs(assertion))).toBe("unauthorized");
});

test("a revoked member's assertion stops at once", async () => {
  const { id, email } = await addMember("staff");
  const assertion = await signed({ email });
  expect(outcomeOf(await whoIs(assertion))).toBe(200);
  await asStaff("DELETE", `/team/${id}`);
  expect(outcomeOf(await whoIs(assertion))).toBe("unauthorized");
});

test("keys are kept, and fetched again for an unknown key id after a pause", async () => {
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now());
  expect(outcomeOf(await whoIs(signed()))).toBe(200);
  published = [first.jwk, second.jwk];
  expect(outcomeOf(await whoIs(signed({}, second)))).toBe("unauthorized");
  expect(fetched).toHaveBeenCalledTimes(1);
  clock.mockReturnValue(Date.now() + 5001);
  expect(outcomeOf(await whoIs(signed({}, second)))).toBe(200);
  expect(fetched).toHaveBeenCalledTimes(2);
});

test("while the keys cannot be had, the answer is to retry, not to sign in again", async () => {
  fetched.mockImplementationOnce(async () => new Response("", { status: 502 }));
  expect(outcomeOf(await whoIs(signed()))).toBe("unavailable");
  expect(outcomeOf(await whoIs(signed()))).toBe(200);
});

test("a post from another site is refused", async () => {
  const post = async (site) => {
    const headers = { "cf-access-jwt-assertion": await signed(), "sec-fetch-site": site };
    return outcomeOf(await call("POST", "/api/admin/bookings/none/cancel", { settings, headers, body: {} }));
  };
  expect([await post("cross-site"), await post("same-origin")]).toEqual(["forbidden", "not_found"]);
});

test.each(["ACCESS_TEAM_DOMAIN", "ACCESS_AUDIENCE"])("a missing %s is named", async (name) => {
  const { body } = await call("GET", "/api/health", { settings: { ...settings, [name]: "" } });
  expect(body.errors[0].detail).toContain(name);
});
