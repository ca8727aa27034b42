import type { Env } from "../../env.ts";
import type { Channel } from "../channel.ts";

export const webhookChannelsOf = (_env: Env): Channel[] => [];
