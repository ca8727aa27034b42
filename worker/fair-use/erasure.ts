import { isRefusal } from "../../domain/core/refusal.ts";
import type { Handler } from "../platform/http/handler.ts";
import { forgetTakers } from "./entries.ts";

type Erasures = { "POST /api/admin/erasures": Handler<"POST /api/admin/erasures"> };

/** An entry ties a booking to a hash of its guest's address, so it goes with their other data. */
export const alsoErasingTakers = <Table extends Erasures>(handlers: Table): Table => ({
  ...handlers,
  "POST /api/admin/erasures": (async (call) => {
    const answer = await handlers["POST /api/admin/erasures"](call);
    if (!isRefusal(answer) && "references" in answer) await forgetTakers(call.env.DB, answer.references);
    return answer;
  }) satisfies Erasures[keyof Erasures],
});
