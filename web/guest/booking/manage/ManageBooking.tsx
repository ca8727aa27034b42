import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { readReference } from "../../../../domain/core/reference.ts";
import { NotFound } from "../../../ui/NotFound.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { navigate, url } from "../../../ui/router.tsx";
import { LoadError, Loading } from "../../../ui/states.tsx";
import { isWrongLink } from "../../links/failures.ts";
import { managePath, useToken } from "../../links/tokens.ts";
import { Sheet } from "../../panels/Sheet.tsx";
import { Correct, isCorrectable } from "./Correct.tsx";
import { Edit } from "./Edit.tsx";
import { Move } from "./Move.tsx";
import { type Managed, narrowedTo, useManaged } from "./managed.ts";
import { Overview } from "./Overview.tsx";
import { keepProof } from "./proof.ts";
import { manage } from "./strings.ts";

/** Null where the address names no step, or one that is closed. */
function stepOf(managed: Managed, search: URLSearchParams): JSX.Element | null {
  const step = search.get("step");
  if (step === "move") return managed.canChange ? <Move {...managed} /> : null;
  if (step === "details") return isCorrectable(managed) ? <Correct {...managed} /> : null;
  const reference = search.get("part") ?? managed.booking.reference;
  const part = managed.parts.find(({ booking }) => booking.reference === reference && booking.stage === "booked");
  return step === "edit" && part?.canChange ? <Edit {...narrowedTo(managed, part)} /> : null;
}

function WrongLink({ title, text }: { title: string; text: string }): JSX.Element {
  return <NotFound title={title} text={text} href="/manage?paste" action={manage.wrongLink.action} />;
}

function Booking({ reference, token }: { reference: string; token: string }): JSX.Element {
  const { managed, failure, reload } = useManaged(reference, token);
  const search = url.value.searchParams;
  const step = managed && stepOf(managed, search);
  const isStepClosed = search.has("step") && step === null;

  useLayoutEffect(() => {
    if (isStepClosed) navigate(managePath(reference), { replace: true });
  }, [isStepClosed]);

  if (managed) return step ?? <Overview {...managed} />;
  if (failure && isWrongLink(failure)) return <WrongLink {...manage.wrongLink} />;
  return (
    <Sheet>
      <PageTitle title={manage.title} />
      {failure ? <LoadError detail={failure.detail} onRetry={reload} /> : <Loading />}
    </Sheet>
  );
}

/** `/manage/:reference`. Opening it only reads: mail scanners open links too. */
export function ManageBooking(props: { reference: string }): JSX.Element {
  const reference = readReference(props.reference);
  if (reference) keepProof(reference);
  const token = useToken(reference);
  if (!reference) return <WrongLink {...manage.wrongLink} />;
  if (!token) return <WrongLink {...manage.noToken} />;
  return <Booking key={`${reference} ${token}`} reference={reference} token={token} />;
}
