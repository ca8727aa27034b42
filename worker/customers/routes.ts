import { readReference } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import { type CustomerWish, NO_CUSTOMER } from "../../domain/customers/decide.ts";
import type { Details } from "../../domain/customers/events.ts";
import { ownDetailsIn, withGapsFilled } from "../../domain/customers/gaps.ts";
import { CUSTOMER_ID, customerIdOf } from "../../domain/customers/identity.ts";
import type { CustomerView, customerEndpoints } from "../../domain/customers/routes.ts";
import { readNoteId, viewCustomer, viewCustomerTrail } from "../../domain/customers/views.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import { actorOf, idempotencyOf } from "../platform/http/caller.ts";
import type { Call, Handlers } from "../platform/http/handler.ts";
import type { Idempotency } from "../platform/idempotency.ts";
import { customer, directory } from "../platform/stubs.ts";
import { cancelBookings } from "./cancel-bookings.ts";
import { enterCustomer, UNREACHABLE } from "./enter.ts";
import { type Found, findCustomer, lookUp } from "./find.ts";
import type { Regrouping } from "./merge.ts";
import { moveRecord } from "./move-record.ts";
import { readPage } from "./page.ts";
import { listCustomers, readAlerts, readDuplicates, searchCustomers } from "./read-customers.ts";

type Changed = { customer: CustomerView } | Refusal;

/** The handler of a route about the customer whom its path names. */
const about =
  <Asking extends Call, Answer>(answer: (call: Asking, found: Found) => Promise<Answer | Refusal>) =>
  async (call: Asking): Promise<Answer | Refusal> => {
    const found = await findCustomer(call.env, call.params.id ?? "");
    return isRefusal(found) ? found : answer(call, found);
  };

async function answerWith({ env }: Call, id: string): Promise<Changed> {
  // A block or a merge has changed who may book.
  const [found] = await Promise.all([lookUp(env, id), latestCatalog(env.DB)]);
  return found ? { customer: viewCustomer(found, found.details) } : NO_CUSTOMER;
}

/** Sends a command to the one who remains, or to others of their group. */
async function change(call: Call, found: Found, wish: CustomerWish, ids = [found.id]): Promise<Changed> {
  const idempotency = idempotencyOf(call);
  if (isRefusal(idempotency)) return idempotency;
  const command = { ...wish, actor: actorOf(call), known: found.details };
  for (const id of ids) {
    const outcome = await customer(call.env, id).execute({ command, idempotency });
    if (isRefusal(outcome)) return outcome;
  }
  return answerWith(call, found.id);
}

const detailsIn = ({
  name,
  reading = null,
  email = null,
  phone = null,
}: Pick<Details, "name"> & Partial<Details>): Details => ({ name, reading, email, phone });

const regroup = (
  call: Call,
  type: Regrouping["type"],
  { id, details }: Found,
  other: Regrouping["other"],
  idempotency?: Idempotency,
): Promise<Refusal | null> =>
  directory(call.env).regroup({ type, actor: actorOf(call), remaining: { id, details }, other, idempotency });

/** A booking at a new address gets that address's id. So the record moves there or, while the old one is in use, is merged with it. */
async function editDetails(call: Call, found: Found, wanted: Details, idempotency?: Idempotency): Promise<Changed> {
  const shown = withGapsFilled(found.id, found.details, found.records);
  const details = ownDetailsIn(wanted, found.details, shown);
  if (isRefusal(details)) return details;
  const id = customerIdOf(call.env.LINK_SECRET, details);
  if (id !== null && !found.ids.includes(id)) {
    const known = await lookUp(call.env, id);
    const field = details.email ? "email" : "phone";
    if (known) return refuse("invalid_input", "other_customers", { values: { name: known.details.name }, field });
    if (await moveRecord(call, found, { id, details }, { idempotency })) return answerWith(call, id);
    const refusal = await regroup(call, "merge", found, { id, details });
    if (refusal) return refusal;
  }
  // A number that a merged customer gave is taken away like one of their own.
  const edited = wanted.phone === null ? { ...found, details: { ...found.details, phone: shown.phone } } : found;
  return change(call, edited, { type: "edit", details });
}

/** An edit that moved the record has left its receipt at the new id. */
async function editOrRepeat(call: Call, details: Details): Promise<Changed> {
  const idempotency = idempotencyOf(call);
  if (isRefusal(idempotency)) return idempotency;
  const found = await findCustomer(call.env, call.params.id ?? "");
  if (!isRefusal(found)) return editDetails(call, found, details, idempotency);
  const id = customerIdOf(call.env.LINK_SECRET, details);
  const isRepeat = id !== null && idempotency && (await customer(call.env, id).isRepeat(idempotency)) === true;
  return isRepeat ? answerWith(call, id) : found;
}

const regrouping = (type: Regrouping["type"]) =>
  about(async (call: Call & { body: { other: string } }, found): Promise<Changed> => {
    const { other: id } = call.body;
    const idempotency = idempotencyOf(call);
    if (isRefusal(idempotency)) return idempotency;
    const other = await findCustomer(call.env, id);
    if (isRefusal(other)) return refuse("not_found", "no_customer", { field: "other" });
    return (
      (await regroup(call, type, found, { id, details: other.details }, idempotency)) ?? answerWith(call, found.id)
    );
  });

export const customerHandlers: Handlers<typeof customerEndpoints> = {
  "GET /api/admin/customers": ({ env, query: { q, limit, cursor } }) =>
    q ? searchCustomers(env.DB, q, limit, cursor) : listCustomers(env.DB, limit, cursor),

  "POST /api/admin/customers": async (call) => {
    const details = detailsIn(call.body);
    const id = customerIdOf(call.env.LINK_SECRET, details);
    if (id === null) return UNREACHABLE;
    const note = call.body.note ?? null;
    const known = await lookUp(call.env, id);
    if (known) return change(call, known, { type: "fill_in", details, note });
    const outcome = await enterCustomer(call, { ...details, note });
    return isRefusal(outcome) ? outcome : answerWith(call, id);
  },

  "GET /api/admin/customers/:id": about(readPage),

  "GET /api/admin/customers/:id/events": async ({ env, params: { id }, query: { at } }) => {
    if (!CUSTOMER_ID.test(id)) return NO_CUSTOMER;
    const trail = await customer(env, id).trail();
    if (at === undefined || at <= trail.length) return viewCustomerTrail(trail, at);
    return refuse("invalid_input", "no_such_event", { values: { limit: trail.length }, field: "at" });
  },

  "GET /api/admin/customers/:id/duplicates": about(async ({ env }, found) => ({
    customers: await readDuplicates(env.DB, found),
  })),

  "POST /api/admin/customers/:id/details": (call) => editOrRepeat(call, detailsIn(call.body)),

  "POST /api/admin/customers/:id/notes": about((call, found) =>
    change(call, found, { type: "add_note", ...call.body }),
  ),

  "DELETE /api/admin/customers/:id/notes/:note": about(async (call, found) => {
    const { customer: id, note } = readNoteId(call.params.note);
    return found.ids.includes(id)
      ? change(call, found, { type: "remove_note", note }, [id])
      : refuse("not_found", "no_note");
  }),

  "POST /api/admin/customers/:id/block": about((call, found) =>
    change(call, found, { type: "block", reason: call.body.reason ?? null }),
  ),
  "POST /api/admin/customers/:id/unblock": about((call, found) => change(call, found, { type: "unblock" }, found.ids)),

  "POST /api/admin/customers/:id/merge": regrouping("merge"),
  "POST /api/admin/customers/:id/unmerge": regrouping("unmerge"),

  "POST /api/admin/customers/:id/cancel-bookings": about(cancelBookings),

  "GET /api/admin/alerts": async ({ env, query }) => ({
    bookings: await readAlerts(
      env.DB,
      query.references.split(",").flatMap((each) => readReference(each) ?? []),
    ),
  }),
};
