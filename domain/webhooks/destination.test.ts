import { expect, test } from "vitest";
import { destinationFault } from "./destination.ts";

test.each([
  ...[
    "127.0.0.1",
    "127.1",
    "2130706433",
    "0x7f000001",
    "0177.0.0.1",
    "127.0.0.1.",
    "１２７。０。０。１",
    "%31%32%37.1",
    "0",
  ],
  ...["10.0.0.1", "172.16.0.1", "192.168.0.1", "169.254.1.1", "100.64.0.1", "224.0.0.1", "203.0.113.9"],
  ...["[::1]", "[::]", "[::ffff:10.0.0.1]", "[fe80::1]", "[fd00::1]", "[64:ff9b::a00:1]"],
  ...["localhost", "LOCALHOST.", "localhost..", "ｌｏｃａｌｈｏｓｔ", "app.localhost:8443", "printer", "nas.local"],
  ...["db.internal.", "router.home.arpa", "hooks.example.com", "localhost\\@sample-business.jp"],
])("%s is not public", (host) => {
  expect(destinationFault(`https://${host}/hook`, false)).toBe("webhook_not_public");
});

test.each([
  ["https://hooks.sample-business.jp:8443/in?key=1", null, null],
  ["https://local.not-example.com./", null, null],
  ["https://見本の店.みんな/", null, null],
  ["http://127.0.0.1:3000/", "webhook_not_https", null],
  ["ftp://sample-business.jp/", "webhook_not_https", "webhook_not_https"],
  ["https://name@sample-business.jp/", "webhook_credentials", "webhook_credentials"],
  ["https://:word@sample-business.jp/", "webhook_credentials", "webhook_credentials"],
  ["sample-business.jp/hook", "webhook_bad_url", "webhook_bad_url"],
])("%s gives %s, and in development %s", (url, fault, inDevelopment) => {
  expect([destinationFault(url, false), destinationFault(url, true)]).toEqual([fault, inDevelopment]);
});
