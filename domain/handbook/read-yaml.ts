import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type YAMLError } from "yaml";
import type { z } from "zod";
import { isRefusal, type Problem, type Reason } from "../core/refusal.ts";
import { parse, tidy } from "../core/routes/parse.ts";
import { type Broken, type Finding, isBroken } from "./finding.ts";

export interface Read<Value> {
  path: string;
  value: Value;
  /** Places a problem at the line of its field, or of the nearest thing around it that the file has. */
  locate(problem: Problem): Finding;
}

const REASONS: Partial<Record<YAMLError["code"], Reason>> = {
  TAB_AS_INDENT: "yaml_tab",
  DUPLICATE_KEY: "yaml_key_twice",
  BLOCK_AS_IMPLICIT_KEY: "yaml_colon",
  BAD_SCALAR_START: "yaml_needs_quotes",
  BAD_ALIAS: "yaml_needs_quotes",
  TAG_RESOLVE_FAILED: "yaml_needs_quotes",
  UNEXPECTED_TOKEN: "yaml_unexpected",
};

const SHAPES: Record<string, Reason> = { string: "yaml_not_text", array: "yaml_not_list", object: "yaml_not_keys" };

function offsetOf(document: Document, field: string): number {
  let [node, offset]: [unknown, number] = [document.contents, 0];
  for (const part of field.split("/")) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === part) : undefined;
    const start = pair ? pair.key : isSeq(node) && node.items[Number(part)];
    if (!isNode(start)) break;
    [node, offset] = [pair ? pair.value : start, start.range?.[0] ?? offset];
  }
  return offset;
}

/** Text that YAML would take for something else, and drop without a word. */
function misreadings(document: Document, text: string): [offset: number, Reason][] {
  const found: [number, Reason][] = [];
  visit(document, {
    Node(_, node) {
      const [start = 0, end = 0] = node.range ?? [];
      if (node.anchor || node.tag || text[start] === "*") found.push([start, "yaml_needs_quotes"]);
      if (!isScalar(node) || node.type !== "PLAIN") return;
      if (/^[ \t]*#[^\s#]/.test(text.slice(end, end + 80))) found.push([end, "yaml_hash"]);
      if (node.value === "null" || node.value === "~") node.value = null;
    },
  });
  return found;
}

/** Every value is read as the text that was typed, so that version 1.10 does not become 1.1. */
function readValues<Value>(schema: z.ZodType<Value>, path: string, text: string): Read<Value> | Broken {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { schema: "failsafe", lineCounter, prettyErrors: false, stringKeys: true });
  const at = (offset: number, problem: Problem): Finding => ({
    ...problem,
    path,
    line: lineCounter.linePos(offset).line || 1,
  });
  // Errors after the first are mostly its echoes.
  const [error] = [...document.errors, ...document.warnings];
  if (error) {
    const reason = REASONS[error.code] ?? "yaml_invalid";
    return { problems: [at(error.pos[0], { reason, values: { cause: error.message } })] };
  }
  const misread = misreadings(document, text);
  if (misread.length > 0) return { problems: misread.map(([offset, reason]) => at(offset, { reason })) };

  const locate = (problem: Problem): Finding => at(offsetOf(document, problem.field ?? ""), problem);
  const parsed = parse(schema, tidy(document.toJS() ?? {}));
  if (!isRefusal(parsed)) return { path, value: parsed.value, locate };
  const reworded = (problem: Problem): Problem =>
    problem.reason === "wrong_type"
      ? { ...problem, reason: SHAPES[String(problem.values?.expected)] ?? "invalid" }
      : problem;
  return { problems: parsed.problems.map(reworded).map(locate) };
}

/** What an input method or a web page leaves where YAML needs an indent, or a key's colon and space. */
const WIDE_SIGN = /^[ -]*(?:[\u00a0\u3000]+(?:[ -]*\w+:|- )|\w+(?:：|:[\u00a0\u3000]))|^ *-[\u00a0\u3000]/;

export function readYaml<Value>(schema: z.ZodType<Value>, path: string, text: string): Read<Value> | Broken {
  const read = readValues(schema, path, text);
  if (!isBroken(read)) return read;
  // The parser's own complaint about such a line points away from the cause, which is hard to see.
  const line = text.split("\n").findIndex((each) => WIDE_SIGN.test(each)) + 1;
  return line > 0 ? { problems: [{ path, line, reason: "yaml_wide_sign" }] } : read;
}
