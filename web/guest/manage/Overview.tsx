import type { JSX } from "preact";
import { manage } from "../../strings/manage.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { AddToCalendar } from "../AddToCalendar.tsx";
import type { Managed } from "./managed.ts";
import { OutcomeNotice } from "./OutcomeNotice.tsx";
import { Appointment } from "./panels/Appointment.tsx";
import { Changes } from "./panels/Changes.tsx";
import { Details } from "./panels/Details.tsx";
import { History } from "./panels/History.tsx";
import { Line } from "./panels/Line.tsx";
import { PrivateLink } from "./panels/PrivateLink.tsx";

/** The booking as a page of panels. Each takes `Managed`, and renders nothing where it does not apply. */
export function Overview(managed: Managed): JSX.Element {
  return (
    <div class="stack-large">
      <PageTitle title={manage.title} />
      {managed.outcome && <OutcomeNotice outcome={managed.outcome} />}
      <div class="manage-columns">
        <div class="stack">
          <Line {...managed} />
          <Appointment {...managed} />
          <Changes {...managed} />
          <AddToCalendar booking={managed.booking} token={managed.token} />
          <Details {...managed} />
        </div>
        <div class="stack">
          <History {...managed} />
          <PrivateLink {...managed} />
        </div>
      </div>
    </div>
  );
}
