import { api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import type { Saved } from "./draft.ts";

export async function loadSaved(signal?: AbortSignal): Promise<Result<Saved>> {
  const [page, all] = await Promise.all([
    api("GET /api/admin/front-page", { signal }),
    api("GET /api/admin/resources", { signal }),
  ]);
  if (!page.ok) return page;
  if (!all.ok) return all;
  const staff = all.data.resources.filter(({ kind }) => kind === "staff");
  const people = page.data.frontPage.people.filter((profile) => staff.some(({ slug }) => slug === profile.staff));
  return success({ ...page.data.frontPage, people, staff });
}
