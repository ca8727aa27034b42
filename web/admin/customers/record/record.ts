import type { CustomerView } from "../../../../domain/customers/routes.ts";
import { type Answer, api, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import type { TaskProps, Tasks } from "../../parts/useTasks.tsx";

/** A customer with their totals, bookings and plans. */
export type CustomerRecord = Answer<"GET /api/admin/customers/:id">;

export type CustomerTask = TaskProps & { customer: CustomerView };

/** What every card of the customer's page is given. */
export interface CardProps {
  customer: CustomerView;
  tasks: Tasks;
}

/** With so many pages of their bookings. */
export async function loadRecord(
  id: string,
  pages: number,
  signal: AbortSignal,
  offset = 0,
): Promise<Result<CustomerRecord>> {
  const first = await api("GET /api/admin/customers/:id", { params: { id }, query: { offset }, signal });
  if (!first.ok || pages === 1 || first.data.nextOffset === null) return first;
  const rest = await loadRecord(id, pages - 1, signal, first.data.nextOffset);
  return rest.ok ? success({ ...rest.data, bookings: [...first.data.bookings, ...rest.data.bookings] }) : rest;
}
