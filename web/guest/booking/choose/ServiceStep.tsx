import type { JSX } from "preact";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { api } from "../../../api/client.ts";
import { formatDuration } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { common } from "../../../language/strings.ts";
import { Icon } from "../../../ui/Icon.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { Link } from "../../../ui/router.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import { type Load, useLoad } from "../../../ui/useLoad.ts";
import { Progress } from "./Progress.tsx";
import { stepHref } from "./steps.ts";
import { booking } from "./strings.ts";
import "./ServiceStep.css";

function factsOf({ duration, attendees, modes, requiresConfirmation, price }: ServiceView): string[] {
  const [shortest, longest] = [formatDuration(duration.min), formatDuration(duration.max)];
  const party = common.people(attendees.max);
  const amount = price && formatMoney(price.amountMinor, price.currency);
  return [
    shortest === longest ? longest : booking.range(shortest, longest),
    amount && (price.per === "attendee" && attendees.max > 1 ? booking.perPerson(amount) : amount),
    attendees.max > 1 && (attendees.min === attendees.max ? party : booking.range(String(attendees.min), party)),
    modes.map((mode) => common.modes[mode]).join(" / "),
    requiresConfirmation && booking.needsConfirmation,
  ].flatMap((fact) => fact || []);
}

function ServiceCard({ service }: { service: ServiceView }): JSX.Element {
  return (
    <li class="card service">
      <h2>
        <Link href={stepHref(service, "time", [])}>{service.name}</Link>
      </h2>
      {service.description && <p class="muted description">{service.description}</p>}
      <p class="service-facts">
        {factsOf(service).map((fact) => (
          <span key={fact}>{fact} </span>
        ))}
      </p>
      <Icon name="right" />
    </li>
  );
}

/** Below the services, so that nothing moves when it arrives. */
function PlansLink(): JSX.Element | null {
  const { data } = useLoad((signal) => api("GET /api/plans", { signal }), []);
  return data?.plans.length ? (
    <p>
      <Link class="button" href="/plans">
        {booking.seePlans}
      </Link>
    </p>
  ) : null;
}

export function ServiceStep({ load }: { load: Load<{ services: ServiceView[] }> }): JSX.Element {
  return (
    <div class="stack-large">
      <Progress at="service" />
      <PageTitle title={booking.serviceTitle} />
      <Loaded load={load}>
        {({ services }) =>
          services.length === 0 ? (
            <Empty>{booking.noServices}</Empty>
          ) : (
            <ul class="stack services">
              {services.map((service) => (
                <ServiceCard key={service.slug} service={service} />
              ))}
            </ul>
          )
        }
      </Loaded>
      {load.data && <PlansLink />}
    </div>
  );
}
