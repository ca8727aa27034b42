import { expect, test } from "vitest";
import { readPrefill } from "./prefill.ts";

const read = (query) => readPrefill(new URLSearchParams(query));

test("a link's values are read, an unescaped plus among them", () => {
  expect(read("name=見本+花子&email=a+b@example.com&date=2038-06-15&utm_source=flyer&utm_other=x")).toEqual({
    details: { name: "見本 花子", email: "a+b@example.com" },
    utm: { source: "flyer" },
  });
});

test.each([
  "email=nobody",
  "name=a%00b",
  `name=${"x".repeat(201)}`,
  "utm_source=",
  "utm_source=a%0Ab",
  `utm_term=${"x".repeat(1001)}`,
])("bad value %# is ignored", (query) => expect(read(query)).toEqual({ details: {} }));
