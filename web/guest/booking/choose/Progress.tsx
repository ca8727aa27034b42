import type { JSX } from "preact";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { Link } from "../../../ui/router.tsx";
import { stepHref } from "./steps.ts";
import { booking } from "./strings.ts";
import "./Progress.css";

const STOPS = ["service", "time", "details", "review"] as const;

/** The steps as parts of one line. Those already passed lead back. */
export function Progress({ at, service }: { at: (typeof STOPS)[number]; service?: ServiceView }): JSX.Element {
  const stops = service?.foldsReview && at !== "review" ? STOPS.slice(0, -1) : STOPS;
  return (
    <nav class="progress" aria-label={booking.progress}>
      <ol>
        {stops.map((stop, index) => (
          <li key={stop} aria-current={stop === at ? "step" : undefined}>
            {service && index < STOPS.indexOf(at) ? (
              <Link href={stop === "service" ? "/book" : stepHref(service, stop)}>{booking.steps[stop]}</Link>
            ) : (
              <span>{booking.steps[stop]}</span>
            )}
          </li>
        ))}
      </ol>
    </nav>
  );
}
