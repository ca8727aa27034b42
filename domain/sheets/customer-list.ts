// The rows of a list of customers: each person once.
import { LIMITS } from "../core/limits.ts";
import { isRefusal, type Refusal } from "../core/refusal.ts";
import { customerIdOf, type Reachable } from "../customers/identity.ts";
import { TOO_WIDE } from "./entry.ts";
import { keyOf } from "./headings.ts";
import { type Person, personIn } from "./person.ts";
import type { Line } from "./table.ts";
import { badCell } from "./values.ts";

export type CustomerRow = Person & { row: number };

/** Only to tell the people of one file apart, so it needs no secret. */
const whoIs = (person: Reachable): string | null => customerIdOf("file", person);

/** Those who share an address are one customer, so a later row's other name or number goes into the note with its own. */
function merged(first: CustomerRow, later: Person): CustomerRow {
  const isSame = keyOf(first.name) === keyOf(later.name);
  const numberOf = (person: Person): string | null => whoIs({ ...person, email: null });
  const otherPhone = first.phone && numberOf(first) !== numberOf(later) ? later.phone : null;
  const details = [otherPhone, later.note].filter(Boolean).join(", ");
  const added = isSame ? details : [later.name, details].filter(Boolean).join(": ");
  const note = added && !first.note?.includes(added) ? [first.note, added].filter(Boolean).join("\n") : first.note;
  return {
    ...first,
    note,
    phone: first.phone ?? later.phone,
    reading: first.reading ?? (isSame ? later.reading : null),
  };
}

export function customersIn(lines: readonly Line[], onProblem: (line: Line, refusal: Refusal) => void): CustomerRow[] {
  const customers = new Map<string, CustomerRow>();
  const add = ({ row, cells, isTooWide }: Line): Refusal | null => {
    const person = isTooWide ? TOO_WIDE : personIn(cells);
    if (isRefusal(person)) return person;
    const who = whoIs(person);
    if (who === null) return badCell("email", "row_no_contact");
    const known = customers.get(who);
    const customer = known ? merged(known, person) : { row, ...person };
    if (known && (customer.note?.length ?? 0) > LIMITS.note) return badCell("email", "row_contact_shared", known.name);
    customers.set(who, customer);
    return null;
  };
  for (const line of lines) {
    const refusal = add(line);
    if (refusal) onProblem(line, refusal);
  }
  return [...customers.values()];
}
