// People with a marker in all their details, and where that marker is stored.
import { runInDurableObject } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { directory } from "../../../platform/stubs.ts";
import { asStaff } from "../../../testing/client.ts";
import { readRows } from "../../../testing/objects.ts";

const TABLES = "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT GLOB '_cf_*'";

export const marked = (marker) => ({
  name: `Sample ${marker}`,
  email: `${marker}@example.com`,
  note: `Note ${marker}`,
});
export const erase = (marker) => asStaff("POST", "/erasures", { email: `${marker}@example.com` });

async function tablesWith(marker, read) {
  const found = [];
  for (const { name } of await read(TABLES)) {
    if (
      JSON.stringify(await read(`SELECT * FROM ${name}`))
        .toLowerCase()
        .includes(marker)
    )
      found.push(name);
  }
  return found;
}

/** The tables, of D1 and of every object, in which a marker stands. */
export async function traces(marker) {
  const found = (await tablesWith(marker, readRows)).map((table) => `D1 ${table}`);
  for (const name of ["directory", ...(await directory(env).list("", "", 1000))]) {
    const namespace = {
      directory: env.DIRECTORY,
      day: env.SERVICE_DAYS,
      resource: env.RESOURCE_DAYS,
      subscription: env.SUBSCRIPTIONS,
      customer: env.CUSTOMERS,
    }[name.split("/")[0]];
    const search = (_, { storage }) => tablesWith(marker, (query) => storage.sql.exec(query).toArray());
    found.push(...(await runInDurableObject(namespace.getByName(name), search)));
  }
  return [...new Set(found)].sort();
}
