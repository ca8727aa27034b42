import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { mayActAs } from "../../../staff/session.ts";
import { admin } from "../../../staff/strings.ts";
import { Link, navigate, url } from "../../../ui/router.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { PageHead } from "../../parts/PageHead.tsx";
import { Booked } from "./Booked.tsx";
import { CallerForm } from "./CallerForm.tsx";
import { linkedService } from "./prefill.ts";
import { type DeskService, loadServices } from "./services.ts";
import { newBookingText as text } from "./strings.ts";
import type { Made } from "./useCall.ts";
import { setCallerInAddress } from "./useCaller.ts";

function Desk({ services, reload }: { services: DeskService[]; reload: () => void }): JSX.Element {
  const [booked, setBooked] = useState<Made>();
  const first = linkedService(services, url.value.searchParams);

  function startAgain(): void {
    // A link's time has just been booked.
    const address = new URL(url.value);
    for (const name of ["time", "startsAt"]) address.searchParams.delete(name);
    navigate(address.href, { replace: true });
    setCallerInAddress(undefined);
    setBooked(undefined);
  }

  const { bookings = [], caller } = booked ?? {};
  if (bookings[0])
    return (
      <Booked {...bookings[0]} dates={bookings.map(({ booking }) => booking)} caller={caller} onAnother={startAgain} />
    );
  if (first) return <CallerForm services={services} first={first} onBooked={setBooked} onOutdated={reload} />;
  return (
    <Empty>
      <p>{text.noServices}</p>
      {mayActAs("manager") && (
        <Link class="button primary" href="/admin/new-service">
          {text.addService}
        </Link>
      )}
    </Empty>
  );
}

export default function NewBookingPage(): JSX.Element {
  const load = useLoad(loadServices, []);
  return (
    <div class="stack">
      <PageHead title={admin.pages.newBooking} intro={text.intro} />
      <Loaded load={load}>{(services) => <Desk services={services} reload={load.refresh} />}</Loaded>
    </div>
  );
}
