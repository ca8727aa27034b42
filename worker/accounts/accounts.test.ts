import { env } from "cloudflare:workers";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { LINKS_PER_ADDRESS, LINKS_PER_CLIENT } from "../../domain/accounts/rules.ts";
import { DEFAULT_SETTINGS } from "../../domain/catalog/settings.ts";
import { dumpTables } from "../operations/backup/tables.ts";
import { makeMember } from "../plans/testing/members.ts";
import { at, book, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, ORIGIN, outcomeOf } from "../testing/client.ts";
import { forgetLapsed } from "./accounts.ts";
import { mailLink } from "./links.ts";

const MAIL = {
  NOTIFICATION_PROVIDER: "resend",
  RESEND_API_KEY: "re_sample",
  RESEND_API_URL: "http://127.0.0.1:9",
  MAIL_FROM: "bookings@example.com",
};
const LONG_AGO = "2001-01-01T00:00:00.000Z";
const PATIENCE = { timeout: 10_000 };

const mails = [];
const provider = vi.spyOn(globalThis, "fetch");
beforeEach(() => {
  mails.length = 0;
  provider.mockClear().mockImplementation(async (_, { body }) => {
    mails.push(JSON.parse(body));
    return Response.json({ id: "sample" });
  });
});
afterAll(() => vi.restoreAllMocks());

const rowsOf = async (table, email) =>
  (await env.DB.prepare(`SELECT * FROM ${table} WHERE email = ?`).bind(email).all()).results;

async function booked(email, fields) {
  const booking = await book(await makeService(), at(TUESDAY, "09:00"), { email, ...fields });
  const row = env.DB.prepare("SELECT 1 FROM bookings WHERE id = ?").bind(booking.reference);
  await expect.poll(() => row.first(), PATIENCE).not.toBeNull();
  return booking;
}

const mail = (email) => mailLink({ ...env, ...MAIL }, DEFAULT_SETTINGS, { email, locale: "en", baseUrl: ORIGIN });

async function linkFor(email) {
  await mail(email);
  return /\/account#token=(\S+)/.exec(mails.at(-1).text)[1];
}

const ask = (email, options) => call("POST", "/api/account/links", { body: { email }, settings: MAIL, ...options });
const spend = (token, headers) => call("POST", "/api/account/session", { body: { token }, headers });

async function signIn(email) {
  const cookie = (await spend(await linkFor(email))).headers.get("set-cookie").split(";")[0];
  return (method, path, body, headers) => call(method, `/api${path}`, { body, headers: { cookie, ...headers } });
}

test("the answer does not wait for the mail, and is the same for an unknown address, which gets none", async () => {
  await booked("known@example.com");
  await mail("unknown@example.com");
  expect(provider).not.toHaveBeenCalled();
  let isHeld = true;
  provider.mockImplementation(async () => {
    while (isHeld) await scheduler.wait(10);
    return Response.json({ id: "sample" });
  });
  for (const email of ["KNOWN@example.com", "unknown@example.com"]) {
    const { status, body } = await ask(email);
    expect({ status, body }).toEqual({ status: 200, body: {} });
  }
  await expect.poll(() => provider.mock.calls.length, PATIENCE).toBe(1);
  isHeld = false;
  expect(JSON.parse(provider.mock.calls[0][1].body).to).toEqual(["known@example.com"]);
});

test("links are limited by address and by client", async () => {
  await booked("often@example.com");
  await Promise.all(Array.from({ length: 8 }, () => mail("often@example.com")));
  expect(mails).toHaveLength(LINKS_PER_ADDRESS);
  const outcomes = [];
  for (let count = 0; count <= LINKS_PER_CLIENT; count++) {
    outcomes.push(outcomeOf(await ask(`${count}@example.com`, { settings: { RATE_LIMITS: "on" } })));
  }
  expect(outcomes).toEqual([...Array(LINKS_PER_CLIENT).fill(200), "rate_limited"]);
});

test("a link that the provider refuses is not kept", async () => {
  await booked("refused@example.com");
  provider.mockImplementation(async () => new Response("", { status: 500 }));
  await mail("refused@example.com");
  expect(provider).toHaveBeenCalledOnce();
  expect(await rowsOf("guest_links", "refused@example.com")).toEqual([]);
});

test("of many who spend one link at once, one gets in; with a link each, all do", async () => {
  const winners = async (tokens) =>
    (await Promise.all(tokens.map((token) => spend(token)))).filter(({ status }) => status === 200).length;
  const tokens = [];
  for (const email of ["a@race.example.com", "b@race.example.com", "c@race.example.com"]) {
    await booked(email);
    tokens.push(await linkFor(email));
  }
  expect(JSON.stringify(await rowsOf("guest_links", "a@race.example.com"))).not.toContain(tokens[0]);
  expect(await winners(Array(8).fill(tokens[0]))).toBe(1);
  expect(await winners(tokens.slice(1))).toBe(2);
});

test("links and sessions expire", async () => {
  await booked("late@example.com");
  const guest = await signIn("late@example.com");
  const token = await linkFor("late@example.com");
  for (const table of ["guest_links", "guest_sessions"]) {
    await env.DB.prepare(`UPDATE ${table} SET expires_at = ?`).bind(LONG_AGO).run();
  }
  expect(outcomeOf(await spend(token))).toBe("unauthorized");
  expect(outcomeOf(await guest("GET", "/account/bookings"))).toBe("unauthorized");
});

test("the cookie is hidden from scripts, useless to other sites and on staff routes, and ends on signing out", async () => {
  await booked("cookie@example.com");
  const elsewhere = { origin: "https://other.example.com" };
  const token = await linkFor("cookie@example.com");
  expect(outcomeOf(await spend(token, elsewhere))).toBe("forbidden");
  expect((await spend(token)).headers.get("set-cookie")).toMatch(/^__Host-guest=.*HttpOnly; SameSite=Strict; Secure$/);
  const guest = await signIn("cookie@example.com");
  expect(outcomeOf(await guest("PUT", "/account", { name: "Other" }, elsewhere))).toBe("forbidden");
  expect(outcomeOf(await guest("DELETE", "/account/session", undefined, elsewhere))).toBe("forbidden");
  expect(outcomeOf(await guest("GET", "/admin/me"))).toBe("unauthorized");
  expect(outcomeOf(await guest("GET", "/account/bookings"))).toBe(200);
  await guest("DELETE", "/account/session");
  expect(outcomeOf(await guest("GET", "/account/bookings"))).toBe("unauthorized");
});

test("a guest sees the bookings of their address in any case, and of no address that resembles it", async () => {
  const [past, upcoming] = [await booked("Éssa@Example.com"), await booked("éssa@example.com")];
  for (const other of ["réssa@example.com", "éssa@example.com.example", "essa@example.com", "éßa@example.com"]) {
    await booked(other, { name: "éssa@example.com" });
  }
  const guest = await signIn("ÉSSA@EXAMPLE.COM");
  await env.DB.prepare(
    `UPDATE bookings SET starts_at = ?, revision = 999,
       state_json = json_set(state_json, '$.place.startsAtMs', 0, '$.place.endsAtMs', 3600000) WHERE id = ?`,
  )
    .bind(LONG_AGO, past.reference)
    .run();
  const entry = ({ reference, token }) => ({ booking: { reference }, manageToken: token });
  expect(bodyOf(await guest("GET", "/account/bookings"))).toMatchObject({
    upcoming: [entry(upcoming)],
    past: [entry(past)],
  });
});

const listed = (q) =>
  expect.poll(async () => bodyOf(await asStaff("GET", `/customers?q=${q}`)).customers, PATIENCE).toHaveLength(1);

test("someone with a plan and no booking signs in, and gets its credits and a token that opens it", async () => {
  const email = "member@plan.example.com";
  const { reference, token } = await makeMember({}, {}, { email });
  await makeMember({}, {}, { email: "other@plan.example.com" });
  await listed(reference);
  const guest = await signIn(email);
  expect(bodyOf(await guest("GET", "/account")).details.name).toBe("Sample Member");
  expect(bodyOf(await guest("GET", "/account/subscriptions")).subscriptions).toMatchObject([
    { subscription: { reference, usage: [{ used: 0, limit: 1 }] }, manageToken: token },
  ]);
  expect(outcomeOf(await call("GET", "/api/account/subscriptions"))).toBe("unauthorized");
});

test("someone who is only on the customer list signs in, and sees nothing that staff wrote or merged", async () => {
  const email = "listed@example.com";
  const { customer } = bodyOf(await asStaff("POST", "/customers", { name: "Staff’s Words", email, note: "Private" }));
  const other = await booked("merged@example.com");
  const plan = await makeMember({}, {}, { email: "merged@example.com" });
  await listed(plan.reference);
  const { id } = bodyOf(await asStaff("GET", `/bookings/${other.reference}`)).customer;
  expect(bodyOf(await asStaff("GET", `/subscriptions/${plan.reference}`)).customer).toEqual({ id, alerts: [] });
  bodyOf(await asStaff("POST", `/customers/${customer.id}/merge`, { other: id }));

  const guest = await signIn(email);
  expect(bodyOf(await guest("GET", "/account")).details).toEqual({ email, name: null, phone: null });
  expect(bodyOf(await guest("GET", "/account/bookings"))).toEqual({ upcoming: [], past: [] });
  expect(bodyOf(await guest("GET", "/account/subscriptions"))).toEqual({ subscriptions: [] });
  const merged = await signIn("merged@example.com");
  expect(bodyOf(await merged("GET", "/account/bookings")).upcoming).toHaveLength(1);
});

test("an address that only resembles a customer's gets no link", async () => {
  await booked("straße@example.com");
  await mail("strasse@example.com");
  expect(mails).toEqual([]);
  await mail("straße@example.com");
  expect(mails).toHaveLength(1);
});

test("details come from the latest booking until the guest saves their own", async () => {
  const email = "details@example.com";
  await booked(email, { name: "Earlier Sample" });
  await booked(email, { name: "Later Sample", phone: "555 0100" });
  const guest = await signIn(email);
  expect(bodyOf(await guest("GET", "/account")).details).toEqual({ email, name: "Later Sample", phone: "555 0100" });
  bodyOf(await guest("PUT", "/account", { name: "Saved Sample" }));
  expect(bodyOf(await guest("GET", "/account")).details).toEqual({ email, name: "Saved Sample", phone: null });
});

test("an account is exported and backed up without credentials, and erased with them", async () => {
  const email = "erased@example.com";
  await booked(email);
  await (await signIn(email))("PUT", "/account", { name: "Saved Sample" });
  await linkFor(email);
  const { account } = bodyOf(await asStaff("POST", "/personal-data", { email: "Erased@example.com" }));
  expect(account).toMatchObject({ email, name: "Saved Sample", sessionsExpireAt: [expect.any(String)] });
  const dumped = (await dumpTables(env.DB)).map(({ table }) => table);
  expect(dumped.filter((table) => table.startsWith("guest_"))).toEqual(["guest_accounts"]);

  bodyOf(await asStaff("POST", "/erasures", { email: "ERASED@example.com" }));
  await mail(email);
  for (const table of ["guest_accounts", "guest_links", "guest_sessions"])
    expect(await rowsOf(table, email)).toEqual([]);
});

test("an idle account is forgotten only under a retention period", async () => {
  const email = "idle@example.com";
  await booked(email);
  await signIn(email);
  await forgetLapsed({ ...env, RETENTION_DAYS: "30" });
  await env.DB.prepare("UPDATE guest_accounts SET signed_in_at = ? WHERE email = ?").bind(LONG_AGO, email).run();
  await forgetLapsed(env);
  expect(await rowsOf("guest_accounts", email)).toHaveLength(1);
  await forgetLapsed({ ...env, RETENTION_DAYS: "30" });
  expect(await rowsOf("guest_accounts", email)).toEqual([]);
});

test("without a mail provider the page is told that no link can be sent", async () => {
  expect(bodyOf(await call("GET", "/api/account"))).toEqual({ details: null, canMail: false });
});
