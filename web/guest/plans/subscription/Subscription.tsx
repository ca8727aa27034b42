import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { readReference } from "../../../../domain/core/reference.ts";
import { NotFound } from "../../../ui/NotFound.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { Invoice } from "../../../ui/plans/Invoice.tsx";
import { url } from "../../../ui/router.tsx";
import { LoadError, Loading } from "../../../ui/states.tsx";
import { isWrongLink } from "../../links/failures.ts";
import { useToken } from "../../links/tokens.ts";
import { BackLink } from "../../panels/BackLink.tsx";
import { Sheet } from "../../panels/Sheet.tsx";
import { guestPlans as words } from "../strings.ts";
import { Overview } from "./Overview.tsx";
import { rememberPlan, subscriptionPath } from "./remembered.ts";
import { useSubscription } from "./useSubscription.ts";

const WrongLink = (): JSX.Element => <NotFound {...words.wrongLink} href="/plans" action={words.claim.back} />;

function Opened({ reference, token }: { reference: string; token: string }): JSX.Element {
  const { data, failure, reload, refresh } = useSubscription(reference, token);
  useLayoutEffect(() => data && rememberPlan(data.subscription, data.terms, token), [data]);

  if (failure && isWrongLink(failure)) return <WrongLink />;
  if (!data) {
    return (
      <Sheet>
        <PageTitle title={words.page} />
        {failure ? <LoadError detail={failure.detail} onRetry={reload} /> : <Loading />}
      </Sheet>
    );
  }
  const invoice = data.invoices.find(({ number }) => String(number) === url.value.searchParams.get("invoice"));
  if (!invoice) return <Overview statement={data} token={token} refresh={refresh} />;
  return (
    <div class="stack-large narrow">
      <BackLink href={subscriptionPath(reference)} label={words.invoices.back} />
      <PageTitle title={`${data.subscription.planName} · ${invoice.code}`}>{data.subscription.planName}</PageTitle>
      <Invoice invoice={invoice} subscription={data.subscription} />
    </div>
  );
}

/** `/subscription/:reference`. Opening it only reads: mail scanners open links too. */
export function Subscription(props: { reference: string }): JSX.Element {
  const reference = readReference(props.reference);
  const token = useToken(reference, subscriptionPath);
  if (!reference || !token) return <WrongLink />;
  return <Opened key={`${reference} ${token}`} reference={reference} token={token} />;
}
