// The rows that D1 would bill a request for, as workerd counts them.
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BUNDLE_FILE, readManifest } from "../build/manifest.ts";
import { openWorkerd } from "../server/runtime.ts";
import type { Product } from "./product.ts";

// Only `all` and `batch` tell the count, so the other ways to read go through them.
const COUNTER = `
import worker from "./${BUNDLE_FILE}";
export * from "./${BUNDLE_FILE}";
export default {
  async fetch(request, env, context) {
    let rows = 0;
    const count = (answer) => ((rows += answer.meta.rows_read), answer);
    const counting = (statement) => ({
      statement,
      bind: (...values) => counting(statement.bind(...values)),
      all: async () => count(await statement.all()),
      raw: async () => count(await statement.all()).results.map(Object.values),
      async first(column) {
        const [row = null] = count(await statement.all()).results;
        return row && column ? row[column] : row;
      },
    });
    const DB = {
      prepare: (sql) => counting(env.DB.prepare(sql)),
      batch: async (all) => (await env.DB.batch(all.map(({ statement }) => statement))).map(count),
    };
    const { status } = await worker.fetch(request, { ...env, DB }, context);
    return Response.json({ status, rows });
  },
};`;

/** Asks for each path as an admin, from the same build on a copy of an idle product's D1. */
export async function rowsReadBy(product: Product, paths: readonly string[]): Promise<number[]> {
  const [buildDir, storeDir] = [join(product.dataDir, "running-build"), join(product.dataDir, "counted")];
  cpSync(join(product.dataDir, "store/d1"), join(storeDir, "d1"), { recursive: true });
  const { assets: _, ...options } = readManifest(buildDir).options;
  const bundle = join(buildDir, BUNDLE_FILE);
  const workerd = openWorkerd(
    storeDir,
    {
      ...options,
      modulesRoot: buildDir,
      modules: [
        { type: "ESModule", path: join(buildDir, "counter.js"), contents: COUNTER },
        { type: "ESModule", path: bundle, contents: readFileSync(bundle, "utf8") },
      ],
      bindings: { ...options.bindings, ADMIN_SHARED_SECRET: product.adminSecret, LINK_SECRET: product.adminSecret },
    },
    () => {},
  );
  async function ask(path: string): Promise<number> {
    const headers = { authorization: `Bearer ${product.adminSecret}` };
    const response = await workerd.dispatchFetch(new URL(path, await workerd.ready), { headers });
    const { status, rows } = (await response.json()) as { status: number; rows: number };
    assert.equal(status, 200, path);
    return rows;
  }
  try {
    const counts: number[] = [];
    // One of the two may also have loaded the catalog.
    for (const path of paths) counts.push(Math.min(await ask(path), await ask(path)));
    return counts;
  } finally {
    await workerd.dispose();
  }
}
