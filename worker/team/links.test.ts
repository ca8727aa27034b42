import { env } from "cloudflare:workers";
import { nanoid } from "nanoid";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { LINKS_PER_ADDRESS } from "../../domain/accounts/rules.ts";
import { DEFAULT_SETTINGS } from "../../domain/catalog/settings.ts";
import { INVITATIONS_PER_ADDRESS, STAFF_LINKS_PER_CLIENT } from "../../domain/team/limits.ts";
import { backUp, restoreAfresh } from "../operations/backup/testing/records.ts";
import { asStaff, bodyOf, call, ORIGIN, outcomeOf } from "../testing/client.ts";
import { makePerson } from "../testing/resources.ts";
import { addMember, cookieOf } from "../testing/team.ts";
import { mailStaffLink } from "./links.ts";

const MAIL = {
  NOTIFICATION_PROVIDER: "resend",
  RESEND_API_KEY: "re_sample",
  RESEND_API_URL: "http://127.0.0.1:9",
  MAIL_FROM: "bookings@example.com",
};
const AS_OWNER = { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` };

const mails = [];
const provider = vi.spyOn(globalThis, "fetch");
const logged = vi.spyOn(console, "log");
beforeEach(() => {
  mails.length = 0;
  provider.mockClear().mockImplementation(async (_, { body }) => {
    mails.push(JSON.parse(body));
    return Response.json({ id: "sample" });
  });
});
afterAll(() => vi.restoreAllMocks());

const lastLink = () => /\S+#token=\S+/.exec(mails.at(-1).text)[0];
const tokenIn = (link) => link.split("#token=")[1];

const post = (path, body, options) =>
  call("POST", `/api/admin/team${path}`, { body, headers: AS_OWNER, settings: MAIL, ...options });

async function invite(details, options) {
  const body = { name: "Sample Stylist", email: `m${nanoid()}@example.com`, role: "staff", ...details };
  const { member, link } = bodyOf(await post("/invitations", body, options));
  return { ...member, link, token: tokenIn(link ?? lastLink()) };
}

const mail = (email, origin = ORIGIN, settings = {}) =>
  mailStaffLink({ ...env, ...MAIL, ...settings }, DEFAULT_SETTINGS, { email, locale: "en", url: new URL(origin) });

async function tokenFor(email) {
  mails.length = 0;
  await mail(email);
  return tokenIn(lastLink());
}

const ask = (email, options) => call("POST", "/api/session/links", { body: { email }, settings: MAIL, ...options });
const spend = (token, more, headers) => call("POST", "/api/session/by-link", { body: { token, ...more }, headers });
const whoIs = (headers) => call("GET", "/api/admin/me", { headers });
const listed = async (id) => bodyOf(await asStaff("GET", "/team")).members.find((member) => member.id === id);

test("an invitation is mailed and not shown, and signs its member in once", async () => {
  const person = await makePerson();
  const { id, email, link, token, ...member } = await invite({ role: "manager", person, locale: "ja" });
  expect(link).toBeNull();
  expect(member).toMatchObject({ hasKey: false, linkUsedAt: null, invitationExpiresAt: expect.any(String) });
  expect(mails).toMatchObject([{ to: [email], subject: expect.stringContaining("招待") }]);
  expect(lastLink()).toBe(`${ORIGIN}/admin/sign-in#token=${token}`);

  const cookie = cookieOf(await spend(token));
  expect(bodyOf(await whoIs(cookie)).member).toEqual({ id, name: "Sample Stylist", role: "manager", person });
  expect(outcomeOf(await spend(token))).toBe("unauthorized");
  expect(await listed(id)).toMatchObject({ linkUsedAt: expect.any(String), invitationExpiresAt: null });
});

test("without a provider, or when it refuses, the admin gets the link, and no log or table has it", async () => {
  const byHand = await invite({}, { settings: {} });
  expect(provider).not.toHaveBeenCalled();
  provider.mockImplementation(async (_, { body }) => Response.json({ message: body }, { status: 422 }));
  const refused = await invite();
  expect(provider).toHaveBeenCalledOnce();

  const kept = JSON.stringify([
    logged.mock.calls,
    await backUp(),
    (await env.DB.prepare("SELECT * FROM staff_links").all()).results,
    (await env.DB.prepare("SELECT * FROM notification_logs").all()).results,
  ]);
  expect(kept).toContain("staff_link_failed");
  for (const { link, token } of [byHand, refused]) {
    expect(link).toContain(token);
    expect(kept).not.toContain(token);
    expect(outcomeOf(await spend(token))).toBe(200);
  }
});

test("a token is no key, and a member without a key has none that can be guessed", async () => {
  const { id, token } = await invite();
  for (const key of [token, `none:${id}`, `team_${token}`]) {
    expect(outcomeOf(await whoIs({ authorization: `Bearer ${key}` }))).toBe("unauthorized");
  }
  expect(outcomeOf(await call("POST", "/api/account/session", { body: { token } }))).toBe("unauthorized");
});

test("asking is answered alike for everyone, before the mail, which only the invited get", async () => {
  const [{ email }, program] = [await invite({ email: "Invited@example.com" }), await addMember("admin")];
  provider.mockClear();
  for (const stranger of ["stranger@example.com", program.email]) await mail(stranger);
  expect(provider).not.toHaveBeenCalled();

  let isHeld = true;
  provider.mockImplementation(async () => {
    while (isHeld) await scheduler.wait(10);
    return Response.json({ id: "sample" });
  });
  for (const typed of ["INVITED@example.com", "stranger@example.com", program.email]) {
    const { status, body } = await ask(typed);
    expect({ status, body }).toEqual({ status: 200, body: {} });
  }
  await expect.poll(() => provider.mock.calls.length, { timeout: 10_000 }).toBe(1);
  isHeld = false;
  expect(JSON.parse(provider.mock.calls[0][1].body).to).toEqual([email]);
});

test("a member with a key can be invited, and keeps the key; one who was invited can be given a key", async () => {
  const { id, email, byKey, byCookie } = await addMember("staff");
  bodyOf(await post(`/${id}/invitation`, {}));
  const byLink = cookieOf(await spend(await tokenFor(email)));
  for (const headers of [byKey, byCookie, byLink]) expect(bodyOf(await whoIs(headers)).member.id).toBe(id);

  const invited = await invite();
  const { key, member } = bodyOf(await post(`/${invited.id}/key`));
  expect(member.hasKey).toBe(true);
  expect(outcomeOf(await whoIs({ authorization: `Bearer ${key}` }))).toBe(200);
  expect(outcomeOf(await spend(invited.token))).toBe(200);
});

test("of many who spend one link at once, one gets in; with a link each, all do", async () => {
  const winners = async (tokens) =>
    (await Promise.all(tokens.map((token) => spend(token)))).filter(({ status }) => status === 200).length;
  expect(await winners(Array(8).fill((await invite()).token))).toBe(1);
  expect(await winners([(await invite()).token, (await invite()).token])).toBe(2);
});

test("a link lasts a quarter of an hour, an invitation a week, and a session as long as was asked", async () => {
  const [slow, quick] = [await invite(), await invite()];
  const link = await tokenFor(quick.email);
  const startMs = Date.now();
  const clock = vi.spyOn(Date, "now");
  const after = (hours) => clock.mockReturnValue(startMs + hours * 3_600_000);
  try {
    after(0.26);
    expect(outcomeOf(await spend(link))).toBe("unauthorized");
    const brief = cookieOf(await spend(await tokenFor((await invite()).email)));
    after(13);
    expect(outcomeOf(await whoIs(brief))).toBe("unauthorized");
    after(167);
    const lasting = cookieOf(await spend(quick.token, { staySignedIn: true }));
    after(169);
    expect(outcomeOf(await spend(slow.token))).toBe("unauthorized");
    after(167 + 29 * 24);
    expect(outcomeOf(await whoIs(lasting))).toBe(200);
    after(167 + 31 * 24);
    expect(outcomeOf(await whoIs(lasting))).toBe("unauthorized");
  } finally {
    clock.mockRestore();
  }
});

test.each([
  ["revoking", (id) => asStaff("DELETE", `/team/${id}`), "unauthorized"],
  ["signing out everywhere", (id) => asStaff("DELETE", `/team/${id}/sessions`), "unauthorized"],
  ["a new address", (id) => asStaff("PUT", `/team/${id}`, { email: `m${nanoid()}@example.com` }), "unauthorized"],
  ["a replaced key", (id) => post(`/${id}/key`).then(() => post(`/${id}/key`)), "unauthorized"],
  ["a new name", (id, email) => asStaff("PUT", `/team/${id}`, { name: "Sample", email: email.toUpperCase() }), 200],
])("what %s does to a session and an unused link", async (_, change, outcome) => {
  const { id, email, token } = await invite();
  const cookie = cookieOf(await spend(token));
  const unused = await tokenFor(email);
  bodyOf(await change(id, email));
  expect([outcomeOf(await whoIs(cookie)), outcomeOf(await spend(unused))]).toEqual([outcome, outcome]);
});

test("a new invitation ends the earlier links, and so does using one", async () => {
  const { id, email, token: first } = await invite();
  bodyOf(await post(`/${id}/invitation`, {}));
  const second = tokenIn(lastLink());
  expect(outcomeOf(await spend(first))).toBe("unauthorized");
  expect(outcomeOf(await spend(await tokenFor(email)))).toBe(200);
  expect(outcomeOf(await spend(second))).toBe("unauthorized");
  expect(outcomeOf(await post("/nobody/invitation", {}))).toBe("not_found");
});

test("admins who change their own address stay signed in at that browser", async () => {
  const { id, token } = await invite({ role: "admin" });
  const headers = cookieOf(await spend(token));
  const answer = await call("PUT", `/api/admin/team/${id}`, { headers, body: { email: "moved@example.com" } });
  expect([outcomeOf(await whoIs(headers)), outcomeOf(await whoIs(cookieOf(answer)))]).toEqual(["unauthorized", 200]);
});

test("links are limited by address and by client, and invitations by address", async () => {
  const { id, email, token } = await invite();
  mails.length = 0;
  await Promise.all(Array.from({ length: 8 }, () => mail(email)));
  expect(mails).toHaveLength(LINKS_PER_ADDRESS);
  expect(outcomeOf(await spend(token)), "a stranger's asking leaves the invitation alone").toBe(200);

  async function expectLimit(limit, send) {
    const outcomes = [];
    while (outcomes.length <= limit) outcomes.push(outcomeOf(await send({ settings: { RATE_LIMITS: "on" } })));
    expect(outcomes).toEqual([...Array(limit).fill(200), "rate_limited"]);
  }
  await expectLimit(STAFF_LINKS_PER_CLIENT, (options) => ask(`m${nanoid()}@example.com`, options));
  // Each body differs, or the limit on repeats would stop them first.
  await expectLimit(INVITATIONS_PER_ADDRESS, (options) => post(`/${id}/invitation`, { attempt: nanoid() }, options));
});

test("another site can neither ask for a link nor spend one", async () => {
  const { email, token } = await invite();
  const headers = { origin: "https://other.example.com" };
  expect(outcomeOf(await ask(email, { headers }))).toBe("forbidden");
  expect(outcomeOf(await spend(token, {}, headers))).toBe("forbidden");
  expect(outcomeOf(await spend(token))).toBe(200);
});

test("a link leads to the configured address, or else only to where an admin has been", async () => {
  const second = "https://desk.example.com";
  async function leadsTo(origin, settings) {
    const { email } = await invite();
    await mail(email, origin, settings);
    return new URL(lastLink()).origin;
  }
  const signIn = (key, origin) => call("POST", "/api/session", { body: { key }, origin });
  expect(await leadsTo(second, { BOOKING_BASE_URL: "https://book.example.com/" })).toBe("https://book.example.com");
  bodyOf(await signIn((await addMember("manager")).key, second));
  expect(await leadsTo(second)).toBe(ORIGIN);
  for (const origin of [second, "http://desk.example.com"]) bodyOf(await signIn(env.ADMIN_SHARED_SECRET, origin));
  expect(await leadsTo(second)).toBe(second);
  expect(await leadsTo("http://desk.example.com")).toBe(ORIGIN);
});

test("a restore keeps members and their people, but neither links nor the old host", async () => {
  const person = await makePerson();
  const { id, email, token } = await invite({ person });
  const mailsLinks = async (settings) => bodyOf(await call("GET", "/api/session", { settings })).mailsLinks;
  expect([await mailsLinks(MAIL), await mailsLinks({})]).toEqual([true, false]);

  await restoreAfresh();
  expect(await listed(id)).toMatchObject({ person, hasKey: false, invitedAt: expect.any(String) });
  expect(outcomeOf(await spend(token))).toBe("unauthorized");
  expect(await mailsLinks(MAIL)).toBe(false);
  bodyOf(await call("POST", "/api/session", { body: { key: env.ADMIN_SHARED_SECRET } }));
  expect(bodyOf(await spend(await tokenFor(email))).member).toMatchObject({ id, person });
});
