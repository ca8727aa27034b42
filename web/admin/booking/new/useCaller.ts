import { useState } from "preact/hooks";
import type { CustomerSummary } from "../../../../domain/customers/routes.ts";
import { type Answer, api } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import { navigate, url } from "../../../ui/router.tsx";
import { type Live, useLiveLoad } from "../../desk/live.ts";

export interface Caller {
  /** What the search knew of them stands in until their record is there. */
  customer: (CustomerSummary & { blockReason: string | null }) | undefined;
  /** Null where nobody is chosen. */
  record: Live<Answer<"GET /api/admin/customers/:id"> | null>;
  /** Someone is chosen, and their plans are not known yet. */
  isPending: boolean;
  choose: (customer: CustomerSummary | undefined) => void;
}

export function setCallerInAddress(id: string | undefined): void {
  const address = new URL(url.value);
  if (id) address.searchParams.set("customer", id);
  // A length, and the person and later services beside it, come from the last caller's “Book again”.
  else
    for (const name of address.searchParams.has("duration") ? ["customer", "staff", "duration", "then"] : ["customer"])
      address.searchParams.delete(name);
  navigate(address.href, { replace: true });
}

/** The customer on the line, whose id is kept by whoever asks. */
export function useCaller(id: string | null, setId: (id: string | undefined) => void): Caller {
  const [picked, setPicked] = useState<CustomerSummary>();
  const record = useLiveLoad<Answer<"GET /api/admin/customers/:id"> | null>(
    async (signal) => (id ? api("GET /api/admin/customers/:id", { params: { id }, signal }) : success(null)),
    [id],
  );
  return {
    customer: record.data?.customer ?? (picked?.id === id ? { ...picked, blockReason: null } : undefined),
    record,
    isPending: Boolean(id) && !record.data && !record.failure,
    choose(customer) {
      setPicked(customer);
      setId(customer?.id);
    },
  };
}
