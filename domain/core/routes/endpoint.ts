import type { z } from "zod";

export const ROLES = ["staff", "manager", "admin"] as const;
export type Role = (typeof ROLES)[number];

export const hasRole = (role: Role, least: Role): boolean => ROLES.indexOf(role) >= ROLES.indexOf(least);

/** A route, declared once. The Worker's validation and the web client's types both come from it. */
export interface Endpoint {
  summary: string;
  /** The least role that may call it; `guest` needs no staff credentials. */
  access: "guest" | Role;
  params?: z.ZodType;
  query?: z.ZodType;
  /** JSON. A route without one may read the request's bytes itself. */
  body?: z.ZodType;
  /** The media type that it takes as raw bytes, or answers with, where that is not JSON. */
  consumes?: string;
  produces?: string;
  /** The status of a success, where it is not 200. */
  status?: 201;
  /** What it reads may not exist, though it takes no input. */
  mayBeMissing?: boolean;
  response: z.ZodType;
}

/** Endpoints by `METHOD /path/:parameter`. */
export type EndpointTable = Record<`${"GET" | "POST" | "PUT" | "DELETE"} /api/${string}`, Endpoint>;

/** The names of the `:parameters` in a route. */
export type ParamsOf<Route extends string> = Route extends `${string}:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | ParamsOf<Tail>
    : Rest
  : never;
