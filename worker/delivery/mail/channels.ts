import { manageTokenOf, manageUrlOf } from "../../../domain/booking/token.ts";
import type { Env } from "../../env.ts";
import { baseUrlOf } from "../../settings.ts";
import type { Channel } from "../channel.ts";
import { mailChannel } from "./mail-channel.ts";
import { notificationProviderOf } from "./providers.ts";

export function mailChannelsOf(env: Env): Channel[] {
  const linkTo = (reference: string, origin: string): string =>
    manageUrlOf(baseUrlOf(env, origin), reference, manageTokenOf(env.LINK_SECRET, reference));
  return [mailChannel(notificationProviderOf(env), linkTo, (origin) => baseUrlOf(env, origin))];
}
