import type { JSX } from "preact";
import { isUsedBy } from "../../../../domain/catalog/edits.ts";
import type { SavedService } from "../../../../domain/catalog/schemas.ts";
import { Button } from "../../../ui/Button.tsx";
import { Link } from "../../../ui/router.tsx";
import { Notice } from "../../../ui/states.tsx";
import { CheckboxGroup } from "../../editing/CheckboxGroup.tsx";
import { type FieldsProps, takesPart } from "./draft.ts";
import { resources } from "./strings.ts";

const text = resources.services;

const slugsOf = (services: SavedService[]): string[] => services.map(({ slug }) => slug);

/** Which services a person does, or which need a room. */
export function ServiceTicks({ draft, change, setup, isSaved }: FieldsProps): JSX.Element {
  const hasIt = (service: SavedService): boolean => isSaved && isUsedBy(service, draft.slug);
  const services = setup.services.filter((service) => !service.archived || hasIt(service));
  if (services.length === 0) return <Link href="/admin/services">{text.none}</Link>;
  const ticked = slugsOf(services.filter((service) => takesPart(draft, service, isSaved)));
  const isPerson = draft.kind === "staff";
  const namesOf = (test: (service: SavedService) => boolean): string[] => services.filter(test).map(({ name }) => name);
  const unstaffed = namesOf(
    ({ slug, staff, archived }) => !archived && draft.leaves.includes(slug) && staff.join() === draft.slug,
  );
  const firstStaffed = namesOf(({ slug, staff }) => isPerson && draft.joins.includes(slug) && staff.length === 0);

  const tick = (slugs: string[]): void =>
    change({
      joins: slugsOf(services.filter((service) => !hasIt(service) && slugs.includes(service.slug))),
      leaves: slugsOf(services.filter((service) => hasIt(service) && !slugs.includes(service.slug))),
    });

  const hasAll = ticked.length === services.length;
  return (
    <>
      <CheckboxGroup
        name="joins"
        label={isPerson ? text.does : text.neededBy}
        hint={isPerson ? undefined : text.neededHint}
        options={services.map(({ slug, name, archived }) => ({
          value: slug,
          label: archived ? text.archived(name) : name,
        }))}
        value={ticked}
        onChange={tick}
      />
      {services.length > 2 && (
        <p>
          <Button onClick={() => tick(hasAll ? [] : slugsOf(services))}>{hasAll ? text.clear : text.all}</Button>
        </p>
      )}
      {unstaffed.length > 0 && <Notice tone="warn">{text.unstaffed(unstaffed)}</Notice>}
      {firstStaffed.length > 0 && <Notice>{text.firstStaffed(firstStaffed)}</Notice>}
    </>
  );
}
