import { type Answer, api } from "../../../api/client.ts";
import { type RefreshableLoad, useLoad } from "../../../ui/useLoad.ts";

export type Statement = Answer<"GET /api/subscriptions/manage/:reference">;

export const useSubscription = (reference: string, token: string): RefreshableLoad<Statement> =>
  useLoad(
    (signal) => api("GET /api/subscriptions/manage/:reference", { params: { reference }, token, signal }),
    [reference, token],
  );
