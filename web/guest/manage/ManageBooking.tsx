import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { readReference } from "../../../domain/booking/reference.ts";
import { manage } from "../../strings/manage.ts";
import { NotFound } from "../../ui/NotFound.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { navigate, url } from "../../ui/router.tsx";
import { LoadError, Loading } from "../../ui/states.tsx";
import { MOVE_SEARCH, Move } from "./Move.tsx";
import { isWrongLink, useManaged } from "./managed.ts";
import { Overview } from "./Overview.tsx";
import { managePath, useToken } from "./tokens.ts";
import "./manage.css";

function WrongLink({ title, text }: { title: string; text: string }): JSX.Element {
  return <NotFound title={title} text={text} href="/manage" action={manage.wrongLink.action} />;
}

function Booking({ reference, token }: { reference: string; token: string }): JSX.Element {
  const { managed, failure, reload } = useManaged(reference, token);
  const wantsMove = url.value.search === MOVE_SEARCH;
  const isMoveClosed = wantsMove && managed?.canChange === false;

  useLayoutEffect(() => {
    if (isMoveClosed) navigate(managePath(reference), { replace: true });
  }, [isMoveClosed]);

  if (managed) return wantsMove && managed.canChange ? <Move {...managed} /> : <Overview {...managed} />;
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
  const token = useToken(reference);
  if (!reference) return <WrongLink {...manage.wrongLink} />;
  if (!token) return <WrongLink {...manage.noToken} />;
  return <Booking key={`${reference} ${token}`} reference={reference} token={token} />;
}
