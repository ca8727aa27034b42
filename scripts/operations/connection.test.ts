import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { temporaryFolder } from "../testing/temporary.ts";
import { connect } from "./connection.ts";
import { targetOf } from "./target.ts";

/** A caller whose server gives these answers in turn, and then the last for ever. */
async function answering(answers, environment = {}) {
  const [waits, requests] = [[], []];
  const server = createServer((request, response) => {
    const [status, headers] = answers[requests.push(request.headers) - 1] ?? answers.at(-1);
    response.writeHead(status, { "content-type": "application/json", ...headers }).end("{}");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const keyFile = join(temporaryFolder(), "deployed.env");
  writeFileSync(keyFile, "LINK_SECRET=other\r\nADMIN_SHARED_SECRET=sample-key\r\n");
  const target = targetOf({ url: `http://127.0.0.1:${server.address().port}`, keyFile }, environment);
  const api = connect(target, { warn() {} }, async (ms) => void waits.push(ms));
  return { call: () => api("POST /api/admin/backup"), waits, requests };
}

test("429 and 503 are waited out for as long as they ask", async () => {
  const { call, waits } = await answering([[429, { "retry-after": "7" }], [503], [200]]);
  expect(await call()).toEqual({});
  expect(waits).toEqual([7000, 1000]);
});

test("an instance that stays down is given up on", async () => {
  const { call, requests } = await answering([[503]]);
  await expect(call()).rejects.toThrow("answered 503");
  expect(requests).toHaveLength(7);
});

test("the key and a service token are sent, and follow no redirect", async () => {
  const environment = { CF_ACCESS_CLIENT_ID: "sample-id", CF_ACCESS_CLIENT_SECRET: "sample-token" };
  const { call, requests } = await answering([[302, { location: "/login" }]], environment);
  await expect(call()).rejects.toThrow("Cloudflare Access");
  expect(requests).toMatchObject([{ authorization: "Bearer sample-key", "cf-access-client-secret": "sample-token" }]);
});

test.each([
  ["http://book.example.com", "key", "Plain http"],
  ["https://book.example.com", "", "give an admin's key"],
  ["https://book.example.com", "two\nlines", /^ADMIN_SHARED_SECRET must be one line of plain ASCII text\.$/],
])("%s with the key %j is refused before any request", (url, key, message) => {
  expect(() => targetOf({ url }, { ADMIN_SHARED_SECRET: key })).toThrow(message);
});
