import { manageTokenOf, manageUrlOf, participantTokenOf } from "../../domain/core/token.ts";
import { proofOf } from "../../domain/fair-use/proof.ts";
import type { Channel } from "../followers/delivery/channel.ts";
import { baseUrlOf } from "../platform/base-url.ts";
import type { Env } from "../platform/env.ts";
import { mailChannel } from "./mail-channel.ts";
import { notificationProviderOf } from "./providers.ts";
import { rationOf } from "./ration.ts";
import type { LinkTo } from "./stored-message.ts";

export function bookingMailOf(env: Env): Channel {
  const linkTo: LinkTo = (link, origin, participantId) => {
    const [baseUrl, { reference }] = [baseUrlOf(env, origin), link];
    if (participantId === undefined) {
      const token = manageTokenOf(env.LINK_SECRET, link);
      return (
        manageUrlOf(baseUrl, reference, token) + (link.hasProof ? `&verify=${proofOf(env.LINK_SECRET, token)}` : "")
      );
    }
    const token = participantTokenOf(env.LINK_SECRET, reference, participantId);
    return `${baseUrl}/invitation/${reference}/${participantId}#token=${token}`;
  };
  return mailChannel(notificationProviderOf(env), linkTo, (origin) => baseUrlOf(env, origin), rationOf(env));
}
