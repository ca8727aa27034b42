import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { isSameEmail } from "../../../../domain/core/text/contact.ts";
import { common } from "../../../language/strings.ts";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { Link, url } from "../../../ui/router.tsx";
import { Loaded, Notice } from "../../../ui/states.tsx";
import { AskForLink } from "../../accounts/AskForLink.tsx";
import { DetailsForm } from "../../accounts/DetailsForm.tsx";
import { PlanList } from "../../accounts/PlanList.tsx";
import { SignOut } from "../../accounts/SignOut.tsx";
import { linkRefusal } from "../../accounts/saved.ts";
import { account } from "../../accounts/strings.ts";
import { Fold } from "../../panels/Fold.tsx";
import { type Outcome, OutcomeNotice } from "../../panels/OutcomeNotice.tsx";
import { Panel } from "../../panels/Panel.tsx";
import { ReachUs } from "../../panels/ReachUs.tsx";
import { Sheet } from "../../panels/Sheet.tsx";
import { BookingList } from "./mine/BookingList.tsx";
import { entriesOf } from "./mine/entries.ts";
import { ForgetDevice } from "./mine/ForgetDevice.tsx";
import { forgetHere } from "./mine/on-device.ts";
import { PasteLink } from "./mine/PasteLink.tsx";
import { type Mine, useMine } from "./mine/useMine.ts";
import { manage } from "./strings.ts";
import "./mine/mine.css";

interface Props extends Mine {
  /** Reads everything afresh. */
  onChanged: (done: string) => void;
}

function NoMail(): JSX.Element {
  return (
    <>
      <p class="muted">{account.ask.noMail}</p>
      <ReachUs />
    </>
  );
}

function Lists({ details, canMail, onDevice, inAccount, subscriptions, onChanged }: Props): JSX.Element {
  // The device's come from each booking's home, so they are the newer.
  const { upcoming, earlier } = entriesOf([...inAccount, ...onDevice]);
  const isOthers = ({ booking }: Mine["onDevice"][number]): boolean =>
    !isSameEmail(booking.email ?? "", details?.email ?? "-");

  function forget(bookings: Mine["onDevice"], done: string): void {
    forgetHere(bookings);
    onChanged(done);
  }

  return (
    <>
      <Panel title={account.upcoming}>
        {upcoming.length > 0 ? <BookingList entries={upcoming} /> : <p class="muted">{account.noUpcoming}</p>}
        <p class="panel-actions">
          <Link href="/book" class={upcoming.length > 0 ? "button" : "button primary"}>
            {common.bookATime}
          </Link>
        </p>
      </Panel>
      {subscriptions.length > 0 && (
        <Panel title={account.plans}>
          <PlanList entries={subscriptions} />
        </Panel>
      )}
      <div class="folds">
        {earlier.length > 0 && (
          <Fold title={account.past} hint={String(earlier.length)} startsOpen={upcoming.length === 0}>
            <BookingList entries={earlier} />
          </Fold>
        )}
        {details ? (
          <DetailsForm details={details} />
        ) : (
          <Fold title={account.ask.title} startsOpen={linkRefusal.value !== undefined}>
            {canMail ? <AskForLink /> : <NoMail />}
          </Fold>
        )}
        <LastResort />
        {onDevice.some(isOthers) && (
          <ForgetDevice canMail={canMail} onForget={() => forget(onDevice, account.forget.done)} />
        )}
        {details && (
          <SignOut
            email={details.email}
            onDone={() => forget([...inAccount, ...onDevice.filter((each) => !isOthers(each))], account.signedOut)}
          />
        )}
      </div>
    </>
  );
}

function LastResort(): JSX.Element {
  return (
    <Fold title={manage.entry.title} startsOpen={url.value.searchParams.has("paste")}>
      <PasteLink />
    </Fold>
  );
}

function Stranger({ canMail }: Mine): JSX.Element {
  return (
    <>
      {canMail ? (
        <AskForLink />
      ) : (
        <Panel title={account.noneHere}>
          <NoMail />
        </Panel>
      )}
      <div class="folds">
        <LastResort />
      </div>
    </>
  );
}

/** `/manage`: the bookings of this device and of the account or, lacking both, the ways to find one. */
export function ManageEntry(): JSX.Element {
  const [change, setChange] = useState<{ round: number; outcome?: Outcome }>({ round: 0 });
  const load = useMine(change.round);
  const onChanged = (text: string): void => setChange({ round: change.round + 1, outcome: { tone: "good", text } });
  useEffect(
    () => () => {
      linkRefusal.value = undefined;
    },
    [],
  );
  return (
    <Sheet>
      <PageTitle title={account.title} />
      {linkRefusal.value && <Notice tone="warn">{linkRefusal.value}</Notice>}
      {change.outcome && <OutcomeNotice outcome={change.outcome} />}
      <Loaded load={load}>
        {(mine) =>
          mine.details || mine.onDevice.length > 0 ? <Lists {...mine} onChanged={onChanged} /> : <Stranger {...mine} />
        }
      </Loaded>
    </Sheet>
  );
}
