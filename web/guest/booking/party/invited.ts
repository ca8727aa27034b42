import type { Answer, Failure, Result } from "../../../api/client.ts";

export type OwnView = Answer<"GET /api/invitations/:reference/:id">;

/** What a panel of the participant's page needs. */
export interface Invited extends OwnView {
  request: { params: { reference: string; id: string }; token: string };
  /** Whether the appointment is still to come. */
  isOpen: boolean;
  /** Shows what an action brought. A failure comes back, for the form to show. */
  take: (result: Result<OwnView>, done: string) => Failure | undefined;
}
