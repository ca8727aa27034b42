import type { JSX } from "preact";
import { zoneCity } from "../../../language/format.ts";
import { Radios } from "../../../ui/choices.tsx";
import type { FieldProps } from "../../../ui/fields.tsx";
import { Section } from "../../editing/Editor.tsx";
import { Fold } from "../../editing/Fold.tsx";
import { NameField, SlugField } from "../../editing/NameFields.tsx";
import { NumberField } from "../../editing/NumberField.tsx";
import { ZoneField } from "../../editing/ZoneField.tsx";
import { hasRooms, MeetingLinkField } from "../parts/MeetingLinkField.tsx";
import { officeHours } from "../parts/setup.ts";
import { WeeklyHours } from "../parts/WeeklyHours.tsx";
import { availability } from "../strings.ts";
import { type Draft, type FieldsProps, KINDS } from "./draft.ts";
import { ServiceTicks } from "./ServiceTicks.tsx";
import { Shifts } from "./Shifts.tsx";
import { resources as text } from "./strings.ts";

function linkSummary(link: string): string {
  if (!link.trim()) return text.online.none;
  return hasRooms(link) ? availability.meeting.fresh : text.online.own;
}

/** `taken` has the short names in use; it is given only while this one's can still be chosen. */
export function ResourceFields({ taken, ...form }: FieldsProps & { taken: string[] | undefined }): JSX.Element {
  const { draft, change } = form;
  const bind = <Name extends keyof Draft>(name: Name): Omit<FieldProps<Draft[Name]>, "label"> => ({
    name,
    value: draft[name],
    onChange: (value) => change({ [name]: value }),
  });
  const kinds = KINDS.map((value) => ({ value, label: text.kinds[value] }));
  const choices = (["always", "weekly"] as const).map((value) => ({ value, label: text[value] }));
  const summary = [zoneCity(draft.timezone), draft.capacity > 1 && text.atOnce(draft.capacity)];
  return (
    <>
      <div class="card stack">
        <Radios {...bind("kind")} label={text.kind} options={kinds} />
        <NameField
          label={text.name}
          hint={draft.kind === "staff" ? text.nameHint : undefined}
          value={draft}
          onChange={change}
        />
        <ServiceTicks {...form} />
      </div>
      <div class="card stack">
        <Radios {...bind("available")} label={text.available} options={choices} />
        {draft.available === "weekly" && <WeeklyHours {...bind("hours")} newRow={officeHours} />}
      </div>
      <Section title={text.shifts.title}>
        <Shifts {...form} />
      </Section>
      <div class="card folds">
        {draft.kind === "staff" && (
          <Fold title={text.online.title} summary={linkSummary(draft.meetingUrl)}>
            <MeetingLinkField {...bind("meetingUrl")} hint={text.online.hint} />
          </Fold>
        )}
        <Fold title={text.more} summary={summary.filter(Boolean).join(" · ")}>
          <ZoneField {...bind("timezone")} />
          <NumberField {...bind("capacity")} label={text.capacity} hint={text.capacityHint} />
          <SlugField stem={draft.kind} taken={taken} value={draft} onChange={change} />
        </Fold>
      </div>
    </>
  );
}
