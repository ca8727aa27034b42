import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { frozenBackups, readLines } from "../formats/frozen.ts";
import { temporaryFolder } from "../testing/temporary.ts";
import { readBackup } from "./read-backup.ts";
import { restore } from "./restore.ts";
import { writeBackup } from "./write-backup.ts";

const [original] = frozenBackups();
const text = readFileSync(original, "utf8");
const [header] = readLines(original);
const read = (path) => Array.fromAsync(readBackup(path));
const newPath = () => join(temporaryFolder(), "backup.ndjson");

function fileWith(content) {
  const path = newPath();
  writeFileSync(path, content);
  return path;
}

test.each([
  ["a byte-order mark", `\uFEFF${text}`],
  ["CRLF", text.replaceAll("\n", "\r\n")],
  ["another last newline", `${text}\n`],
  ["no last newline", text.trimEnd()],
  ["gzip", gzipSync(text)],
])("a copy with %s reads the same", async (_, content) => {
  expect(await read(fileWith(content))).toEqual(await read(original));
});

test.each([
  ["It is empty", ""],
  ["It is cut off", text.slice(0, text.length / 2)],
  ["It is cut off", text.slice(0, text.lastIndexOf('{"type":"end"'))],
  ["gzip data is cut off", gzipSync(text).subarray(0, 900)],
  ["altered", text.replace("Sample Guest", "Simple Guest")],
  ["altered", text.split("\n").toSpliced(1, 1).join("\n")],
  ["after its end", text + text],
  ["format version 999", text.replace(/"version":\d+/, '"version":999')],
  ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["does not start as a backup", "name,email\n"],
])("refused before anything is sent: %s", async (cause, content) => {
  const api = vi.fn();
  await expect(restore(api, fileWith(content), { progress() {} })).rejects.toThrow(cause);
  expect(api).not.toHaveBeenCalled();
});

test("a sound file with an unknown record is from a newer release", async () => {
  const path = newPath();
  await writeBackup(path, [header, { type: "unheard-of" }]);
  await expect(read(path)).rejects.toThrow("Record 2 is from a newer release");
});

test("text survives line separators and the edges of chunks, and a backup is never overwritten", async () => {
  const [path, table] = [
    newPath(),
    { type: "table", table: "sample", rows: [{ text: "予約\u2028🙂\r\n".repeat(30_000) }] },
  ];
  await writeBackup(path, [header, table]);
  await expect(writeBackup(path, [header])).rejects.toThrow("exists already");
  expect((await read(path)).map(({ record }) => record)).toEqual([header, table]);
});

test("a backup that fails leaves no file", async () => {
  const folder = temporaryFolder();
  async function* failing() {
    yield header;
    throw new Error("gone");
  }
  await expect(writeBackup(join(folder, "backup.ndjson"), failing())).rejects.toThrow("gone");
  expect(readdirSync(folder)).toEqual([]);
});
