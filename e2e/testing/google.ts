// Google's token endpoint and one calendar's events on loopback, answering as the Calendar API's reference says.
import { generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { jwtVerify } from "jose";

const CLIENT_EMAIL = "sample@project.example.com";
const CALENDAR_ID = "desk#1@group.example.com";
const EVENTS_PATH = `/calendar/v3/calendars/${encodeURIComponent(CALENDAR_ID)}/events`;
/** A page may hold fewer events than were asked for. */
const PAGE_SIZE = 2;

export const googleError = (status, reason) => [
  status,
  { error: { code: status, message: "Sample message", errors: [{ domain: "global", reason }] } },
];

const instantOf = ({ dateTime, date }) => Date.parse(dateTime ?? `${date}T00:00:00+09:00`);

function list(events, query) {
  const [fromMs, toMs] = ["timeMin", "timeMax"].map((name) => Date.parse(query.get(name)));
  const found = [...events.values()].filter(
    ({ status, start, end }) => status !== "cancelled" && !(instantOf(end) <= fromMs || instantOf(start) >= toMs),
  );
  const next = Number(query.get("pageToken")) + PAGE_SIZE;
  const nextPageToken = next < found.length ? String(next) : undefined;
  return [
    200,
    { kind: "calendar#events", timeZone: "Asia/Tokyo", items: found.slice(next - PAGE_SIZE, next), nextPageToken },
  ];
}

/** A deleted event stays, as cancelled, and keeps its id taken. */
function write(events, method, id, body) {
  const known = events.get(id);
  if (method === "POST") {
    if (!/^[a-v0-9]{5,1024}$/.test(id)) return googleError(400, "invalid");
    if (body.attendees) return googleError(403, "forbiddenForServiceAccounts");
    if (known) return googleError(409, "duplicate");
  } else if (!known) return googleError(404, "notFound");
  if (method === "DELETE" && known.status === "cancelled") return googleError(410, "deleted");
  events.set(id, { ...known, ...(method === "DELETE" ? { status: "cancelled" } : body) });
  return method === "DELETE" ? [204] : [200, events.get(id)];
}

export async function startGoogle() {
  const { publicKey, privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });

  async function grant(form) {
    const expected = { issuer: CLIENT_EMAIL, audience: "https://oauth2.googleapis.com/token", maxTokenAge: "1h" };
    const { payload } = await jwtVerify(form.get("assertion"), publicKey, expected).catch(() => ({}));
    const isGood =
      form.get("grant_type") === "urn:ietf:params:oauth:grant-type:jwt-bearer" &&
      payload?.scope === "https://www.googleapis.com/auth/calendar.events" &&
      payload.exp - payload.iat <= 3600;
    if (!isGood) return [400, { error: "invalid_grant", error_description: "Invalid JWT Signature." }];
    const token = randomUUID();
    google.tokens.add(token);
    return [200, { access_token: token, token_type: "Bearer", expires_in: google.tokenSeconds }];
  }

  async function answer(request) {
    const url = new URL(request.url, "http://127.0.0.1");
    const sent = await text(request);
    google.requests.push(url.pathname === "/token" ? "token" : request.method);
    if (url.pathname === "/token") return grant(new URLSearchParams(sent));
    if (!google.tokens.has(request.headers.authorization?.replace("Bearer ", ""))) return googleError(401, "authError");
    const instead = google.instead?.(url);
    if (instead) return instead;
    if (!url.pathname.startsWith(EVENTS_PATH)) return googleError(404, "notFound");
    if (request.method === "GET") return list(google.events, url.searchParams);
    const body = sent ? JSON.parse(sent) : {};
    return write(google.events, request.method, body.id ?? url.pathname.slice(EVENTS_PATH.length + 1), body);
  }

  const server = createServer(async (request, response) => {
    const [status, body] = await answer(request);
    response.writeHead(status, { "content-type": "application/json" }).end(body && JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const google = {
    events: new Map(),
    tokens: new Set(),
    tokenSeconds: 3599,
    requests: [],
    /** Set it to answer a calendar request with another `[status, body]`, or with a promise that never settles. */
    instead: undefined,
    variables: {
      CALENDAR_PROVIDER: "google",
      GOOGLE_API_URL: `http://127.0.0.1:${server.address().port}`,
      GOOGLE_CLIENT_EMAIL: CLIENT_EMAIL,
      GOOGLE_CALENDAR_ID: CALENDAR_ID,
      GOOGLE_PRIVATE_KEY: JSON.stringify(privateKey.export({ type: "pkcs8", format: "pem" })),
    },
    /** An event that a person entered. */
    add(from, to, more = {}) {
      const id = randomUUID().replaceAll("-", "");
      const [start, end] = [from, to].map((time) => (time.includes("T") ? { dateTime: time } : { date: time }));
      google.events.set(id, { id, status: "confirmed", start, end, ...more });
    },
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
  return google;
}
