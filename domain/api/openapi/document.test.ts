import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, test } from "vitest";
import { LIMITS } from "../../core/limits.ts";
import { endpoints } from "../endpoints.ts";
import { describeApi } from "./document.ts";

const served = () => JSON.parse(JSON.stringify(describeApi(endpoints)));
const { paths } = served();
const namesIn = ({ parameters }) => parameters.map((each) => `${each.in} ${each.name}`);

test("the document is valid OpenAPI 3.1, and a broken one is not", async () => {
  expect(await new Validator().validate(served())).toEqual({ valid: true });
  const broken = served();
  broken.paths["/api/availability"].get.parameters[0].in = "nowhere";
  expect((await new Validator().validate(broken)).valid).toBe(false);
});

test("every route is there, with its role and an id of its own", () => {
  const ids = new Set();
  for (const [route, { access }] of Object.entries(endpoints)) {
    const [method, path] = route.replace(/:(\w+)/g, "{$1}").split(" ");
    const operation = paths[path][method.toLowerCase()];
    expect([operation["x-least-role"], operation.security.length === 0], route).toEqual([access, access === "guest"]);
    ids.add(operation.operationId);
  }
  expect(ids.size).toBe(Object.keys(endpoints).length);
});

test("a request is described as it is sent, with its limits", () => {
  const { properties, required } = paths["/api/bookings"].post.requestBody.content["application/json"].schema;
  expect(properties.startsAt).toEqual({ type: "string", format: "date-time" });
  expect(properties.name.maxLength).toBe(LIMITS.name);
  expect(required.sort()).toEqual(["consent", "email", "name", "service", "startsAt"]);
  expect(namesIn(paths["/api/bookings/manage/{reference}/cancel"].post)).toEqual([
    "path reference",
    "query token",
    "query locale",
    "header X-Manage-Token",
    "header Idempotency-Key",
  ]);
});

test("answers refer to the shared views and are open to added fields", () => {
  const { booking } = paths["/api/bookings"].post.responses[201].content["application/json"].schema.properties;
  expect(booking).toEqual({ $ref: "#/components/schemas/Booking" });
  expect(JSON.stringify(served().components)).not.toContain('"additionalProperties":false');
});

test("the released names of the shared views stay", () => {
  const released = ["Booking", "Error", "Event", "Member", "Notification", "Service", "Slot"];
  expect(Object.keys(served().components.schemas)).toEqual(expect.arrayContaining(released));
});

test("raw bytes, sockets and saves that may create are told apart", () => {
  expect(paths["/api/admin/bookings/import"].post.requestBody.content).toEqual({ "text/csv": {} });
  expect(paths["/api/admin/bookings.csv"].get.responses[200].content).toEqual({ "text/csv": {} });
  expect(Object.keys(paths["/api/admin/live"].get.responses)[0]).toBe("101");
  expect(Object.keys(paths["/api/admin/services/{slug}"].put.responses).slice(0, 2)).toEqual(["200", "201"]);
});
