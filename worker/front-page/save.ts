import type { Catalog } from "../../domain/catalog/catalog.ts";
import type { FrontPageSettings } from "../../domain/catalog/settings.ts";
import { type Problem, type Refusal, refuseInput } from "../../domain/core/refusal.ts";
import { picturesOf } from "../../domain/front-page/pictures.ts";
import type { SavedFrontPage } from "../../domain/front-page/routes.ts";
import { changeAsPlanned, checkVersion } from "../catalog/change.ts";
import { upsertSetting } from "../catalog/save.ts";
import { dropAbandoned, storedHashes } from "./pictures.ts";

/** Both versions only rise, so their sum changes whenever either does. */
export const viewSaved = ({ settings: { frontPage, contact } }: Catalog): SavedFrontPage => ({
  ...frontPage,
  ...contact,
  version: frontPage.version + contact.version,
});

const problemsOf = ({ resources }: Catalog, page: FrontPageSettings, stored: Set<string>): Problem[] => [
  ...page.people.flatMap(({ staff }, index): Problem[] =>
    resources.has(staff) ? [] : [{ reason: "no_such_person", field: `people/${index}/staff` }],
  ),
  ...picturesOf(page).flatMap(({ field, hash }): Problem[] =>
    stored.has(hash) ? [] : [{ reason: "picture_gone", field }],
  ),
];

export async function saveFrontPage(
  db: D1Database,
  { location, phone, ...page }: Omit<SavedFrontPage, "version">,
  version: number | undefined,
): Promise<Catalog | Refusal> {
  const stored = await storedHashes(db);
  return changeAsPlanned(
    db,
    (catalog) =>
      checkVersion(viewSaved(catalog).version, version) ??
      refuseInput(problemsOf(catalog, page, stored)) ?? [
        upsertSetting(db, "frontPage", page),
        upsertSetting(db, "contact", { location, phone }),
        dropAbandoned(db),
      ],
  );
}
