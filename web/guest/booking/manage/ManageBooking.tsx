import type { FunctionComponent, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { readReference } from "../../../../domain/core/reference.ts";
import { NotFound } from "../../../ui/NotFound.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { navigate, url } from "../../../ui/router.tsx";
import { LoadError, Loading } from "../../../ui/states.tsx";
import { isWrongLink } from "../../links/failures.ts";
import { managePath, useToken } from "../../links/tokens.ts";
import { EDIT_SEARCH, Edit } from "./Edit.tsx";
import { MOVE_SEARCH, Move } from "./Move.tsx";
import { type Managed, useManaged } from "./managed.ts";
import { Overview } from "./Overview.tsx";
import { keepProof } from "./proof.ts";
import { manage } from "./strings.ts";

const STEPS: Record<string, FunctionComponent<Managed>> = { [MOVE_SEARCH]: Move, [EDIT_SEARCH]: Edit };

function WrongLink({ title, text }: { title: string; text: string }): JSX.Element {
  return <NotFound title={title} text={text} href="/manage" action={manage.wrongLink.action} />;
}

function Booking({ reference, token }: { reference: string; token: string }): JSX.Element {
  const { managed, failure, reload } = useManaged(reference, token);
  const Step = STEPS[url.value.search];
  const isStepClosed = Step !== undefined && managed?.canChange === false;

  useLayoutEffect(() => {
    if (isStepClosed) navigate(managePath(reference), { replace: true });
  }, [isStepClosed]);

  if (managed) return Step && managed.canChange ? <Step {...managed} /> : <Overview {...managed} />;
  if (failure && isWrongLink(failure)) return <WrongLink {...manage.wrongLink} />;
  return (
    <div class="stack">
      <PageTitle title={manage.title} />
      {failure ? <LoadError detail={failure.detail} onRetry={reload} /> : <Loading />}
    </div>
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
