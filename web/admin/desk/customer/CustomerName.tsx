import type { JSX } from "preact";
import type { CustomerDetailsView } from "../../../../domain/customers/routes.ts";
import { Link } from "../../../ui/router.tsx";
import { Dotted } from "../Dotted.tsx";
import { customerAddress } from "./address.ts";
import { contactOf, nameOf } from "./wording.ts";

/** Enough to tell two customers apart. */
export function CustomerName({ customer, isLink }: { customer: CustomerDetailsView; isLink?: boolean }): JSX.Element {
  const name = <strong>{nameOf(customer)}</strong>;
  return (
    <div>
      <p>
        {isLink ? <Link href={customerAddress(customer.id)}>{name}</Link> : name}{" "}
        <span class="muted small">{customer.reading}</span>
      </p>
      <p class="muted small">
        <Dotted>{contactOf(customer)}</Dotted>
      </p>
    </div>
  );
}
