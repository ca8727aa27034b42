// Free of libraries, so that the guest's form checks exactly what the server will.
import type { Service } from "../../catalog/service.ts";
import type { Problem } from "../../core/refusal.ts";

interface Given {
  phone: string | null;
  reading?: string | null | undefined;
}

/** What a service asks of a guest beyond a name and an address. Staff, and so imports, are not held to it. */
export function guestFormProblems(
  { requiresPhone, nameReading }: Pick<Service, "requiresPhone" | "nameReading">,
  { phone, reading }: Given,
): Problem[] {
  const missing = [nameReading === "required" && !reading && "nameReading", requiresPhone && !phone && "phone"];
  return missing.flatMap((field): Problem[] => (field ? [{ reason: "required", field }] : []));
}
