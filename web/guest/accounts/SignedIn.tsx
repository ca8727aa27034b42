import type { JSX } from "preact";
import type { DetailsView } from "../../../domain/accounts/routes.ts";
import { type Answer, api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { common } from "../../language/strings.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { Link } from "../../ui/router.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { useSubmit } from "../../ui/useSubmit.ts";
import { setOwnPlan } from "../plans/subscription/remembered.ts";
import { BookingList } from "./BookingList.tsx";
import { DetailsForm } from "./DetailsForm.tsx";
import { PlanList } from "./PlanList.tsx";
import { account } from "./strings.ts";

type Own = Answer<"GET /api/account/bookings"> & Answer<"GET /api/account/subscriptions">;

async function loadOwn(signal: AbortSignal): Promise<Result<Own>> {
  const [bookings, plans] = await Promise.all([
    api("GET /api/account/bookings", { signal }),
    api("GET /api/account/subscriptions", { signal }),
  ]);
  if (!bookings.ok) return bookings;
  return plans.ok ? success({ ...bookings.data, ...plans.data }) : plans;
}

export function SignedIn({ details, onSignedOut }: { details: DetailsView; onSignedOut: () => void }): JSX.Element {
  const own = useLoad(loadOwn, [details.email]);
  const signOut = useSubmit(async () => {
    const result = await api("DELETE /api/account/session");
    if (!result.ok) return result;
    // The next person at this tab must not be offered it.
    setOwnPlan(null);
    onSignedOut();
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
      <Loaded load={own}>
        {({ upcoming, past, subscriptions }) => (
          <>
            {subscriptions.length > 0 && (
              <section class="stack">
                <h2>{account.plans}</h2>
                <PlanList entries={subscriptions} />
              </section>
            )}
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
