import type { JSX } from "preact";
import type { DetailsView } from "../../../domain/accounts/routes.ts";
import { api } from "../../api/client.ts";
import { common } from "../../language/strings.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { Link } from "../../ui/router.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { useSubmit } from "../../ui/useSubmit.ts";
import { BookingList } from "./BookingList.tsx";
import { DetailsForm } from "./DetailsForm.tsx";
import { account } from "./strings.ts";

export function SignedIn({ details, onSignedOut }: { details: DetailsView; onSignedOut: () => void }): JSX.Element {
  const bookings = useLoad((signal) => api("GET /api/account/bookings", { signal }), [details.email]);
  const signOut = useSubmit(async () => {
    const result = await api("DELETE /api/account/session");
    if (result.ok) onSignedOut();
    return result;
  });
  return (
    <div class="stack-large">
      <Form submission={signOut} class="stack">
        <p class="muted">{account.signedInAs(details.email)}</p>
        <div class="cluster">
          <Link href="/book" class="button primary">
            {common.bookATime}
          </Link>
          <Button type="submit" busy={signOut.busy}>
            {account.signOut}
          </Button>
        </div>
      </Form>
      <Loaded load={bookings}>
        {({ upcoming, past }) => (
          <>
            <section class="stack">
              <h2>{account.upcoming}</h2>
              {upcoming.length > 0 ? <BookingList entries={upcoming} /> : <Empty>{account.noUpcoming}</Empty>}
            </section>
            {past.length > 0 && (
              <section class="stack">
                <h2>{account.past}</h2>
                <BookingList entries={past} />
              </section>
            )}
          </>
        )}
      </Loaded>
      <DetailsForm details={details} />
    </div>
  );
}
