import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { expect, test } from "vitest";
import { ROOT } from "../paths.ts";
import { temporaryFolder } from "../testing/temporary.ts";
import { readVariablesFile, warningsAboutFile } from "./settings.ts";

function read(contents) {
  const path = join(temporaryFolder(), ".dev.vars");
  writeFileSync(path, contents);
  return { values: readVariablesFile(path), warnings: warningsAboutFile(path) };
}

const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", (text) => text],
  ["UTF-8 with a mark", (text) => `\uFEFF${text}`],
  ["UTF-16 LE", utf16],
  ["UTF-16 LE with a mark", (text) => utf16(`\uFEFF${text}`)],
  ["UTF-16 BE", (text) => utf16(text).swap16()],
  ["UTF-16 BE with a mark", (text) => utf16(`\uFEFF${text}`).swap16()],
])("a file in %s is read, with any line ends", (_name, encode) => {
  const lines = ["PORT=9000", "# 設定", 'GOOGLE_PRIVATE_KEY="one', 'two"', "oops", "MAIL_FROM=見本 <a@example.com>"];
  for (const end of ["\n", "\r\n", "\r", "\r\r\n"]) {
    expect(read(encode(lines.join(end)))).toEqual({
      values: { PORT: "9000", GOOGLE_PRIVATE_KEY: "one\ntwo", MAIL_FROM: "見本 <a@example.com>" },
      warnings: ["Warning: .dev.vars, line 5: It is not NAME=value, and is ignored."],
    });
  }
});

test.each([
  "",
  "LINK_SECRET=abc # comment",
  "ADMIN_SHARED_SECRET=abc\t# comment#more",
  "ADMIN_SHARED_SECRET= # comment",
  "ADMIN_SHARED_SECRET=\nPORT=1",
  'LINK_SECRET="abc#def" # "comment"',
  "LINK_SECRET='a\\nb\"c'",
  "LINK_SECRET=`a'b\"c`",
  "LINK_SECRET=a=b$c\\n'd'==",
  "  export LINK_SECRET = two words  ",
  'GOOGLE_PRIVATE_KEY="a\\nb\n# c\nd=="\nPORT=1',
  "PORT=\n# PORT=2\nPORT=1",
])("%j means what it does to Node, without a warning", (text) => {
  expect(read(`${text}\n`)).toEqual({ values: { ...parseEnv(`${text}\n`) }, warnings: [] });
});

test("the example draws no warning", () => {
  expect(warningsAboutFile(join(ROOT, ".dev.vars.example"))).toEqual([]);
});

test.each([
  ["ADMIN_SHARED_SECRET=hunter#2 # comment", { ADMIN_SHARED_SECRET: "hunter#2" }, /1: .* part of the key/],
  ["ADMIN_SHARED_SECRET=#hunter", { ADMIN_SHARED_SECRET: "" }, /1: .* only up to/],
  ["LINK_SECRET=hunter#2", { LINK_SECRET: "hunter" }, /1: LINK_SECRET .* links or backups/],
  ["PORT=9000#hunter", { PORT: "9000" }, /1: PORT is read only up to/],
  ['LINK_SECRET="hunter\nPORT=1', { LINK_SECRET: '"hunter', PORT: "1" }, /1: .* never closed/],
  ['LINK_SECRET="hunter\nMAIL_FROM="a"', { LINK_SECRET: "hunter\nMAIL_FROM=" }, /1: .* runs on/],
  ['LINK_SECRET="hunter"2"', { LINK_SECRET: "hunter" }, /1: .* after its closing quote/],
  ["LINK_SECRET=“hunter”", { LINK_SECRET: "“hunter”" }, /1: .* curly/],
  ["LINK_SECRET=hunter\nLINK_SECRET=", { LINK_SECRET: "" }, /2: LINK_SECRET replaces the value on line 1/],
  ["\nLINK_SECRET: hunter\nPORT=1", { PORT: "1" }, /2: It is not NAME=value/],
  ["LINK_SECERT=hunter", { LINK_SECERT: "hunter" }, /1: LINK_SECERT is no setting. Did you mean LINK_SECRET\?/],
  ["ADMIN_SECRET=hunter", { ADMIN_SECRET: "hunter" }, /Did you mean ADMIN_SHARED_SECRET\?/],
  ["PROT=1", { PROT: "1" }, /Did you mean PORT\?/],
  ["port=1", { port: "1" }, /Did you mean PORT\?/],
  ["hunter2Zm9v==", { hunter2Zm9v: "=" }, /1: The variable is no setting. See/],
  [Buffer.from("LINK_SECRET=hunter\xe9", "latin1"), { LINK_SECRET: "hunter\uFFFD" }, /1: .* UTF-8/],
  [Buffer.concat([Buffer.from("PORT=1\n"), utf16("LINK_SECRET=hunter")]), { PORT: "1" }, /2: .* another encoding/],
])("%j is warned of by its line, and no value is shown", (contents, values, warning) => {
  const result = read(contents);
  expect(result).toEqual({ values, warnings: [expect.stringMatching(warning)] });
  expect(result.warnings.join()).not.toContain("hunter");
});
