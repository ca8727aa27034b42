import { type Group, groupOf } from "../../domain/customers/group.ts";
import type { Env } from "./env.ts";
import { customer } from "./stubs.ts";

/** From the customers' objects, which is exact and works while D1 is down. */
export const readGroup = (env: Env, id: string): Promise<Group> => groupOf(id, (each) => customer(env, each).record());
