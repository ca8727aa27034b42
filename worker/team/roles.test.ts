import { beforeAll, expect, test } from "vitest";
import { endpoints } from "../../domain/api/endpoints.ts";
import { call } from "../testing/client.ts";
import { addMember } from "../testing/team.ts";

/** The policy of docs/owner/team.md, stated apart from the routes' declarations. The first match holds. */
const POLICY = [
  [/ \/api\/admin\/(team|ledger|erasures|personal-data|retention|backup|restore|webhooks)\b/, "admin"],
  [/ \/api\/admin\/(manual-sources|sync-content)$/, "admin"],
  [/^GET \/api\/(manuals|flows)\b/, "staff"],
  [/\.csv$|\/import\b/, "manager"],
  [/ \/api\/admin\/(branding|mail|kiosks)\b/, "manager"],
  [/ \/api\/admin\/(bookings|visits|subscriptions|customers|feeds)\b/, "staff"],
  [/ \/api\/admin\/(waitlist|sessions|absences|time-off|jobs|to-do|day)\b/, "staff"],
  [/^GET \/api\/admin\//, "staff"],
  [/ \/api\/admin\//, "manager"],
  [/./, "guest"],
];
const ADMITTED = { staff: ["staff", "manager", "admin"], manager: ["manager", "admin"], admin: ["admin"] };

const leastRoleFor = (route) => POLICY.find(([pattern]) => pattern.test(route))[1];
const routes = Object.keys(endpoints);
const members = {};

beforeAll(async () => {
  for (const role of ADMITTED.staff) members[role] = await addMember(role);
});

test("every route declares the role that the policy gives it", () => {
  expect(routes.map((route) => [route, endpoints[route].access])).toEqual(
    routes.map((route) => [route, leastRoleFor(route)]),
  );
});

test.each(routes.filter((route) => leastRoleFor(route) !== "guest"))("%s admits its roles only", async (route) => {
  const [method, path] = route.replace(/:\w+/g, "none").split(" ");
  async function verdictOn(headers) {
    const { status } = await call(method, path, { headers, body: method === "GET" ? undefined : {} });
    return status === 401 || status === 403 || status >= 500 ? status : "admitted";
  }
  expect(await verdictOn({})).toBe(401);
  for (const [role, { byKey, byCookie }] of Object.entries(members)) {
    const expected = ADMITTED[leastRoleFor(route)].includes(role) ? "admitted" : 403;
    expect([await verdictOn(byKey), await verdictOn(byCookie)], role).toEqual([expected, expected]);
  }
});
