import type { z } from "zod";
import type { Endpoints, Route } from "../../../domain/api/endpoints.ts";
import type { Catalog } from "../../../domain/catalog/catalog.ts";
import type { Problem, Refusal } from "../../../domain/core/refusal.ts";
import type { MemberView } from "../../../domain/core/routes/answers.ts";
import type { ParamsOf } from "../../../domain/core/routes/endpoint.ts";
import type { Env } from "../env.ts";

type Parsed<R extends Route, Part extends "query" | "body"> =
  Endpoints[R] extends Record<Part, infer Schema> ? z.output<Schema> : undefined;

/** A request that is authorized and parsed. */
export interface Call {
  route: Route;
  request: Request;
  url: URL;
  env: Env;
  catalog: Catalog;
  member: MemberView | null;
  /** Whether the guest has signed in with this address. With a cookie, it costs a read. */
  isSignedInAt(email: string | null): Promise<boolean>;
  params: Record<string, string>;
  query: unknown;
  body: unknown;
}

export interface CallTo<R extends Route> extends Call {
  member: Endpoints[R]["access"] extends "guest" ? null : MemberView;
  params: Record<ParamsOf<R>, string>;
  query: Parsed<R, "query">;
  body: Parsed<R, "body">;
}

export type AnswerOf<R extends Route> = z.output<Endpoints[R]["response"]>;

type Awaitable<Value> = Value | Promise<Value>;

/** A `Response` is for an answer that needs its own status or headers. */
export type Handler<R extends Route> = ((call: CallTo<R>) => Awaitable<AnswerOf<R> | Refusal | Response>) & {
  /** What else is wrong with a body that failed its schema, so that one answer names every bad field. */
  furtherProblems?: (body: unknown, catalog: Catalog) => Problem[];
};

/** A handler for each route of a table: one that is missing or mistyped fails the type check. */
export type Handlers<Table> = { [R in keyof Table & Route]: Handler<R> };
