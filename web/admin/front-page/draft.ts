import type { Location } from "../../../domain/catalog/location.ts";
import type { Resource } from "../../../domain/catalog/resource.ts";
import type { Profile } from "../../../domain/catalog/settings.ts";
import type { SavedFrontPage } from "../../../domain/front-page/routes.ts";
import type { Description } from "../editing/TheirChanges.tsx";
import { describeWords } from "./describe-words.ts";
import { text } from "./strings.ts";

/** The page's settings, with the people that they may name. */
export type Saved = SavedFrontPage & { staff: Resource[] };

export type Draft = Omit<SavedFrontPage, "version" | "location"> & { location: Location };

/** Everyone has an entry, so that their order is saved. */
export function draftOf({ version: _, staff, location, people, ...page }: Saved): Draft {
  const unlisted = staff
    .filter(({ slug }) => !people.some((profile) => profile.staff === slug))
    .map(({ slug }): Profile => ({ staff: slug, photo: null, line: null, isHidden: false }));
  return { ...page, location: location ?? { address: "" }, people: [...people, ...unlisted] };
}

export const isBlank = ({ address, arrivalNotes, mapUrl, translations }: Location): boolean =>
  !(address.trim() || arrivalNotes?.trim() || mapUrl?.trim() || translations);

export const nameOf = ({ staff }: Saved, slug: string): string => staff.find((each) => each.slug === slug)?.name ?? "";

const tick = (isOn: boolean): string => (isOn ? text.on : text.off);
const pictureName = (hash: string | null): string => (hash ? text.picture.numbered(hash.slice(0, 4)) : "");

export function describe(saved: Saved): Description {
  const { title, tagline, about, address, arrivalNotes, ...labels } = text.labels;
  const draft = draftOf(saved);
  const people = draft.people.flatMap((profile) => {
    const name = nameOf(saved, profile.staff);
    return Object.entries({
      ...describeWords(profile, { line: text.people.line(name) }),
      [text.people.photo(name)]: pictureName(profile.photo),
      [text.people.isShown(name)]: tick(!profile.isHidden),
    });
  });
  return {
    [labels.picture]: pictureName(draft.picture),
    [labels.pictureFocus]: `${draft.pictureFocus}%`,
    ...describeWords(draft, { title, tagline, about }),
    [text.people.order]: draft.people.map(({ staff }) => nameOf(saved, staff)).join(", "),
    ...Object.fromEntries(people),
    ...describeWords(draft.location, { address, arrivalNotes }),
    [labels.mapUrl]: draft.location.mapUrl ?? "",
    [labels.phone]: draft.phone ?? "",
    [labels.showsHours]: tick(draft.showsHours),
    [labels.privacyUrl]: draft.privacyUrl ?? "",
    [labels.legalUrl]: draft.legalUrl ?? "",
  };
}
