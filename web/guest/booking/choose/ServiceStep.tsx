import type { JSX } from "preact";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { isOnlyAtVenue } from "../../../../domain/first-screen/data.ts";
import { api } from "../../../api/client.ts";
import { common } from "../../../language/strings.ts";
import { Icon } from "../../../ui/Icon.tsx";
import { Empty, Loaded } from "../../../ui/load-states.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { Link } from "../../../ui/router.tsx";
import { type Load, useLoad } from "../../../ui/useLoad.ts";
import { Split } from "../../parts/Split.tsx";
import { Progress } from "./Progress.tsx";
import { stepHref } from "./steps.ts";
import { booking } from "./strings.ts";
import { factsOf } from "./terms.ts";
import "./ServiceStep.css";

/** What a guest would not take for granted. */
function notesOf(service: ServiceView): string[] {
  const { attendees, modes, requiresConfirmation } = service;
  const party = common.people(attendees.max);
  return [
    attendees.max > 1 && (attendees.min === attendees.max ? party : booking.range(String(attendees.min), party)),
    !isOnlyAtVenue(service) && modes.map((mode) => common.modes[mode]).join(" / "),
    requiresConfirmation && booking.needsConfirmation,
  ].flatMap((note) => note || []);
}

function ServiceRow({ service }: { service: ServiceView }): JSX.Element {
  const [length, cost] = factsOf(service);
  return (
    <li class="service">
      <Link href={stepHref(service, "time", [])}>{service.name}</Link>
      {cost && <strong>{cost}</strong>}
      {service.description && <p class="muted small clamped">{service.description}</p>}
      <p class="small">{[length, ...notesOf(service)].join(" · ")}</p>
      <Icon name="right" />
    </li>
  );
}

/** In the business's order, each where its first service stands. Those without a category lead. */
export function byCategory(services: ServiceView[]): [string, ServiceView[]][] {
  return [...new Set(["", ...services.map(({ category = "" }) => category)])]
    .map((name): [string, ServiceView[]] => [name, services.filter(({ category = "" }) => category === name)])
    .filter(([, listed]) => listed.length > 0);
}

/** Below the services, so that nothing moves when it arrives. */
function PlansLink(): JSX.Element | null {
  const { data } = useLoad((signal) => api("GET /api/plans", { signal }), []);
  return data?.plans.length ? (
    <Link class="button" href="/plans">
      {booking.seePlans}
    </Link>
  ) : null;
}

export function ServiceStep({ load }: { load: Load<{ services: ServiceView[] }> }): JSX.Element {
  return (
    <Split top={<Progress at="service" />} aside={<PageTitle title={booking.serviceTitle} />}>
      <Loaded load={load}>
        {({ services }) =>
          services.length === 0 ? (
            <Empty>{booking.noServices}</Empty>
          ) : (
            byCategory(services).map(([category, listed]) => (
              <div key={category} class="services">
                {category && <h2>{category}</h2>}
                <ul>
                  {listed.map((service) => (
                    <ServiceRow key={service.slug} service={service} />
                  ))}
                </ul>
              </div>
            ))
          )
        }
      </Loaded>
      {load.data && <PlansLink />}
    </Split>
  );
}
