import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { beforeAll, expect, test } from "vitest";
import { nameIn, type OpenApiDocument } from "../domain/api/openapi/format.ts";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite();
const ajv = new Ajv2020({ strict: false, allErrors: true });
addFormats(ajv);
let described: OpenApiDocument;

beforeAll(async () => {
  described = await site.app.api("GET /api/openapi.json");
});

/** What the document has against an answer. */
function objections(route, status, body) {
  const [method, path] = route.split(" ");
  const listed = described.paths[path][method.toLowerCase()].responses[status];
  if (!listed) return [`${status} is not listed`];
  const { content } = listed.$ref ? described.components.responses[nameIn(listed.$ref)] : listed;
  const validate = ajv.compile({ ...content["application/json"].schema, components: described.components });
  return validate(body) ? [] : validate.errors.map(({ instancePath, message }) => `${instancePath} ${message}`);
}

/** Calls a route, and holds its answer against the document. */
async function checked(status, route, { id, query, body, key = site.app.adminSecret } = {}) {
  const [method, path] = route.replace(/\{\w+\}/, id).split(" ");
  const response = await fetch(`${site.app.url}${path}?${new URLSearchParams(query)}`, {
    method,
    headers: /\/(admin|manuals|flows)\b/.test(path) ? { authorization: `Bearer ${key}` } : {},
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
  const answer = await response.json();
  expect(response.status, `${route} ${JSON.stringify(answer.errors)}`).toBe(status);
  expect(objections(route, status, answer), route).toEqual([]);
  return answer;
}

test("the answers of a booking's whole life, and its refusals, fit the document", async () => {
  const query = { service: "interview", date: "2038-06-15" };
  const [first, second] = (await checked(200, "GET /api/availability", { query })).slots;
  await checked(200, "GET /api/availability/days", { query: { ...query, from: query.date, to: query.date } });
  const guest = { service: "interview", name: "Sample Guest", email: "guest@example.com", consent: true };
  const body = { ...guest, startsAt: first.startsAt, utm: { source: "sample" } };
  const { booking, manageToken: token } = await checked(201, "POST /api/bookings", { body });
  const own = { id: booking.reference, query: { token } };
  const manage = "/api/bookings/manage/{reference}";
  await checked(200, `POST ${manage}/reschedule`, { ...own, body: { startsAt: second.startsAt } });
  await checked(200, "POST /api/admin/bookings/{reference}/notes", { ...own, body: { text: "Sample note" } });
  await checked(200, `POST ${manage}/cancel`, own);
  await checked(200, `GET ${manage}`, own);
  await checked(200, "GET /api/admin/bookings/{reference}", own);
  await checked(201, "POST /api/holds", { body });
  await checked(201, "POST /api/admin/bookings", { body: { ...guest, startsAt: second.startsAt } });
  const resource = { id: "sample-room", body: { name: "Sample room", kind: "room", timezone: "UTC" } };
  await checked(201, "PUT /api/admin/resources/{slug}", resource);
  await checked(200, "PUT /api/admin/resources/{slug}", resource);
  const { key } = await checked(201, "POST /api/admin/team", {
    body: { name: "Sample Member", email: "member@example.com", role: "staff" },
  });

  await checked(400, "POST /api/bookings", { body: "{" });
  await checked(401, "GET /api/admin/bookings", { key: "wrong" });
  await checked(403, "GET /api/admin/team", { key });
  await checked(404, `GET ${manage}`, { ...own, query: { token: "wrong" } });
  await checked(409, "POST /api/admin/bookings/{reference}/confirm", own);
  await checked(413, "POST /api/bookings", { body: { ...body, note: "x".repeat(300_000) } });
  await checked(422, "POST /api/bookings", { body: guest });
  await checked(422, "GET /api/availability");

  const plainReads = Object.entries(described.paths).filter(
    ([, { get }]) => get?.responses[200]?.content["application/json"] && !get.parameters.some((each) => each.required),
  );
  expect(plainReads.length).toBeGreaterThan(10);
  await checked(404, "GET /api/front-page");
  await site.app.api("PUT /api/admin/branding", { body: { name: "Sample Studio" } });
  // Only a guest who is signed in has bookings and plans to list.
  for (const [path] of plainReads) await checked(path.startsWith("/api/account/") ? 401 : 200, `GET ${path}`);
});

test("a wrong answer does not fit, and one with an added field does", async () => {
  const route = "GET /api/services";
  const [service] = (await checked(200, route)).services;
  const withService = (change) => objections(route, 200, { services: [{ ...service, ...change }] });
  expect(withService({ waitlist: "yes" })).toEqual(["/services/0/waitlist must be boolean"]);
  expect(withService({ added: 1 })).toEqual([]);
  expect(objections(route, 409, {})).toEqual(["409 is not listed"]);
});

test.each([
  ["desktop", DESKTOP],
  ["phone", { ...PHONE, colorScheme: "dark" }],
])("a developer finds a route and reads it by keyboard on a %s", async (name, options) => {
  const page = await site.visit("/reference.html", options);
  const filter = page.getByLabel("Filter routes");
  await filter.fill("no such thing at all");
  await page.getByText("No route matches").waitFor();
  await filter.fill("post /api/bookings");
  const route = page.locator("#postBookings");
  await route.locator("summary").press("Enter");
  await route.getByText("Example request").waitFor();
  expect(await route.innerText()).toMatch(/startsAt date-time required/);
  await route.locator("li", { hasText: "booking Booking" }).locator("summary").first().press("Enter");
  await route.getByText("serviceTimezone").waitFor();
  await expectAccessible(page);
  await screenshot(page, `reference-${name}`);

  const body = /-d '(.*)'/s.exec(await route.locator("pre").innerText())[1];
  const { schema } = described.paths["/api/bookings"].post.requestBody.content["application/json"];
  expect(ajv.validate(schema, JSON.parse(body))).toBe(true);
});
