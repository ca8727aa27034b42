import { signal } from "@preact/signals";
import { CUSTOMERS_PATH } from "../../desk/customer/address.ts";

/** Where the way back from a customer's page leads. */
export const lastCustomersAddress = signal(CUSTOMERS_PATH);
