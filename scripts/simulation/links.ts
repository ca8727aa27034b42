// The links that guests and participants are sent.
import { type Linked, manageTokenOf, manageUrlOf } from "../../domain/core/token.ts";
import type { LinkTo } from "../../worker/notices/stored-message.ts";

export const LINK_SECRET = "simulated-link-secret";
const ORIGIN = "https://example.com";

export const manageLinkOf = (link: Linked): string =>
  manageUrlOf(ORIGIN, link.reference, manageTokenOf(LINK_SECRET, link));

export const linkTo: LinkTo = (link, _, participantId) =>
  participantId === undefined
    ? manageLinkOf(link)
    : `${ORIGIN}/invitation/${link.reference}/${participantId}#token=sample-token`;
