import type { StoredAccountView } from "../../../domain/accounts/routes.ts";
import type { BookingEvent } from "../../../domain/booking/state/events.ts";
import { viewTrail } from "../../../domain/booking/views/trail.ts";
import type { Group } from "../../../domain/customers/group.ts";
import { customerIdOf } from "../../../domain/customers/identity.ts";
import { viewCustomerTrail } from "../../../domain/customers/views.ts";
import type { Person, privacyEndpoints } from "../../../domain/operations/privacy/routes.ts";
import type { SubscriptionEvent } from "../../../domain/plans/events.ts";
import { viewWhole } from "../../../domain/plans/views.ts";
import type { Entry } from "../../ledger/log/subject.ts";
import { latestCatalog } from "../../platform/catalog/cache.ts";
import { readGroup } from "../../platform/customer-group.ts";
import type { Env } from "../../platform/env.ts";
import { actorOf } from "../../platform/http/caller.ts";
import type { Handlers } from "../../platform/http/handler.ts";
import { customer, directory } from "../../platform/stubs.ts";
import { privacyHostOf } from "./cloudflare-host.ts";
import { eraseCustomers } from "./erase-customers.ts";
import { reach } from "./reach.ts";
import { retentionDaysOf } from "./retention.ts";

/** Guests' accounts, which hold personal data outside any trail. */
interface Accounts {
  eraseAccount(db: D1Database, email: string): Promise<unknown>;
  exportAccount(db: D1Database, email: string): Promise<StoredAccountView | undefined>;
}

/** A person is everyone who is merged with the customer who was named. The address asked for comes first. */
async function identify(env: Env, person: Person): Promise<Group & { emails: string[] }> {
  const id = person.customer ?? customerIdOf(env.LINK_SECRET, { email: person.email ?? null }) ?? "";
  const group = await readGroup(env, id);
  const listed = await env.DB.prepare("SELECT email FROM customers WHERE id IN (SELECT value FROM json_each(?))")
    .bind(JSON.stringify(group.ids))
    .raw<[string | null]>();
  // A record's first details have the address that it is named by, which staff may have replaced since.
  const trails = await Promise.all(group.records.map(({ reference }) => customer(env, reference).trail()));
  const given = trails
    .flat()
    .flatMap((event) =>
      "personal" in event && event.personal && "email" in event.personal ? event.personal.email : [],
    );
  const emails = [person.email, group.records[0]?.details?.email, ...listed.flat(), ...given].flatMap(
    (email) => email || [],
  );
  const isTheirs = (email: string): boolean => group.ids.includes(customerIdOf(env.LINK_SECRET, { email }) ?? "");
  return { ...group, emails: [...new Set(emails)].filter(isTheirs) };
}

export const privacyHandlersWith = ({ eraseAccount, exportAccount }: Accounts): Handlers<typeof privacyEndpoints> => ({
  "POST /api/admin/erasures": async (call) => {
    const { env, body } = call;
    const { ids, emails } = await identify(env, body);
    const erasure = { actor: actorOf(call), customers: ids, everywhere: body.everywhere };
    const references = await eraseCustomers(privacyHostOf(env), erasure, () =>
      Promise.all(emails.map((email) => eraseAccount(env.DB, email))),
    );
    await latestCatalog(env.DB);
    return { erased: references.length, references };
  },

  "POST /api/admin/personal-data": async ({ env, catalog, body }) => {
    const { ids, records, emails } = await identify(env, body);
    const trails = await reach(privacyHostOf(env), { ...body, customers: ids }, (names) =>
      directory(env).trailsOf(ids, names),
    );
    const isSubscription = ([first]: Entry[]): boolean => first !== undefined && "plan" in first.data;
    const subscriptions = (trails.filter(isSubscription) as SubscriptionEvent[][]).flatMap(
      (trail) => viewWhole(trail, Date.now()) ?? [],
    );
    const bookings = (trails.filter((trail) => !isSubscription(trail)) as BookingEvent[][])
      .map((trail) => viewTrail(catalog, trail))
      .flatMap((view) => view.states.slice(-1).map((booking) => ({ booking, ...view })));
    const written = records.filter(({ details }) => details).map(({ reference }) => customer(env, reference).trail());
    const customers = (await Promise.all(written)).map((trail) => viewCustomerTrail(trail));
    const [account, ...otherAccounts] = (
      await Promise.all(emails.map((email) => exportAccount(env.DB, email)))
    ).flatMap((each) => each ?? []);
    return { email: emails[0] ?? null, account, otherAccounts, customers, bookings, subscriptions };
  },

  "GET /api/admin/retention": ({ env }) => ({ days: retentionDaysOf(env) }),
});
