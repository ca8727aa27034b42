import { expect, test } from "vitest";
import { handlers } from "./handlers.ts";

/** The routes whose own path an earlier route would answer. */
function shadowed(routes) {
  const patternOf = (route) => new RegExp(`^${route.replaceAll(".", "\\.").replace(/:\w+/g, "[^/]+")}$`);
  return routes.filter((route, index) => routes.slice(0, index).some((earlier) => patternOf(earlier).test(route)));
}

test("no route is hidden by one that the table lists earlier", () => {
  expect(shadowed(Object.keys(handlers))).toEqual([]);
});

test("control: a fixed path after a parameter in its place is found", () => {
  expect(shadowed(["GET /api/a/:id", "POST /api/a/all", "GET /api/a/all"])).toEqual(["GET /api/a/all"]);
});
