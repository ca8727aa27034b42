import { isRefusal, type Refusal } from "../../../domain/core/refusal.ts";
import type { auditEndpoints, Difference } from "../../../domain/operations/audit/routes.ts";
import type { KeeperName } from "../../../domain/schedule/keepers.ts";
import type { AnswerOf, CallTo, Handlers } from "../../platform/http/handler.ts";
import { keeperNamed } from "../../platform/stubs.ts";
import { auditCustomers } from "./customers.ts";
import { ownerOf } from "./owner.ts";
import { auditIndexStrays } from "./search-index.ts";
import type { AuditAction } from "./steps.ts";
import { auditStrays } from "./strays.ts";
import { walkPage } from "./walk.ts";

type Verify = "POST /api/admin/ledger/verify";

async function audit({ env, catalog, body }: CallTo<Verify>, action: AuditAction): Promise<AnswerOf<Verify> | Refusal> {
  const visit = (name: KeeperName, from: string) => keeperNamed(env, name).audit(action, from);
  const finish = async (): Promise<Difference[]> => [
    ...(await auditStrays(env, action)),
    ...(await auditCustomers(env.DB, action)),
    ...(await auditIndexStrays(env.DB, action)),
  ];
  const page = await walkPage(env, { purpose: action, prefix: "", visit, finish }, body.cursor);
  if (isRefusal(page)) return page;
  const { findings, ...rest } = page;
  const differences = findings.map((each) => ({ ...each, owner: ownerOf(catalog, each.object) }));
  return { ok: findings.length === 0, differences, ...rest };
}

export const auditHandlers: Handlers<typeof auditEndpoints> = {
  "POST /api/admin/ledger/verify": (call) => audit(call, "verify"),
  "POST /api/admin/ledger/rebuild": (call) => audit(call, "rebuild"),
};
