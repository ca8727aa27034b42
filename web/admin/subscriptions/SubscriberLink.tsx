import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { subscriptionList as text } from "../../strings/admin-subscription-list.ts";
import { Button } from "../../ui/Button.tsx";
import { Link } from "../../ui/router.tsx";
import { PrivateLink } from "../desk/PrivateLink.tsx";
import { LIST_PATH } from "./filters.ts";
import type { Created } from "./NewSubscription.tsx";

export function SubscriberLink({ created, onDone }: { created: Created; onDone: () => void }): JSX.Element {
  const { subscription, manageUrl } = created;
  const title = text.created(subscription.name ?? "");
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [manageUrl]);
  return (
    <section class="card stack" aria-label={title}>
      <h2 ref={heading} tabIndex={-1}>
        {title}
      </h2>
      <p>{text.linkText}</p>
      <PrivateLink href={manageUrl} />
      <div class="cluster">
        <Button variant="primary" onClick={onDone}>
          {text.done}
        </Button>
        <Link class="button" href={`${LIST_PATH}/${subscription.reference}`}>
          {text.open}
        </Link>
      </div>
    </section>
  );
}
