import type { JSX } from "preact";
import type { Location } from "../../../../../domain/catalog/location.ts";
import { isAtVenue, MODES } from "../../../../../domain/catalog/vocabulary.ts";
import { common } from "../../../../language/strings.ts";
import { Checkbox, Radios } from "../../../../ui/choices.tsx";
import { TextArea, TextField } from "../../../../ui/fields.tsx";
import { Notice } from "../../../../ui/states.tsx";
import { CheckboxGroup } from "../../../editing/CheckboxGroup.tsx";
import { MeetingLinkField } from "../../parts/MeetingLinkField.tsx";
import { namesOf } from "../describe.ts";
import { oneLine } from "../describe-where.ts";
import { services } from "../strings.ts";
import { useSwitched } from "../useSwitched.ts";
import { lacksLink, lacksNumber, peopleWithoutLink } from "../whereabouts.ts";
import type { SectionProps } from "./section.ts";

const text = services.where;

const CALLERS = (["business", "guest"] as const).map((value) => ({ value, label: text.callers[value] }));

function OwnAddress({ value, onChange }: { value: Location; onChange: (value: Location) => void }): JSX.Element {
  return (
    <>
      <TextArea
        name="location/address"
        label={text.address}
        rows={2}
        value={value.address}
        onChange={(address) => onChange({ ...value, address })}
      />
      <TextField
        name="location/mapUrl"
        type="url"
        label={text.map}
        hint={text.mapHint}
        optional
        autocomplete="off"
        value={value.mapUrl ?? ""}
        onChange={(typed) => onChange({ ...value, mapUrl: typed || undefined })}
      />
      <TextArea
        name="location/arrivalNotes"
        label={text.notes}
        hint={text.notesHint}
        optional
        value={value.arrivalNotes ?? ""}
        onChange={(typed) => onChange({ ...value, arrivalNotes: typed || undefined })}
      />
    </>
  );
}

function InPerson({ draft: { location }, change, setup: { contact } }: SectionProps): JSX.Element {
  const switched = useSwitched(location, { address: "" });
  return (
    <>
      <h3>{common.modes.in_person}</h3>
      <Checkbox
        name="hasOwnAddress"
        label={text.elsewhere}
        hint={contact.location ? text.otherwiseAt(oneLine(contact.location.address)) : text.noBusinessAddress}
        value={location !== undefined}
        onChange={(isOwn) => change({ location: switched(isOwn) })}
      />
      {location && <OwnAddress value={location} onChange={(own) => change({ location: own })} />}
    </>
  );
}

function ByPhone({ draft, change, setup }: SectionProps): JSX.Element {
  const { call = { by: "business" } } = draft;
  const { phone } = setup.contact;
  return (
    <>
      <h3>{common.modes.phone}</h3>
      <Radios
        name="call/by"
        label={text.caller}
        options={CALLERS}
        value={call.by}
        onChange={(by) => change({ call: { ...call, by } })}
      />
      {call.by === "guest" && (
        <TextField
          name="call/phone"
          type="tel"
          label={text.number}
          hint={phone ? text.numberHint(phone) : undefined}
          optional
          autocomplete="off"
          value={call.phone ?? ""}
          onChange={(typed) => change({ call: { ...call, phone: typed || undefined } })}
        />
      )}
      {lacksNumber(draft, setup) && <Notice tone="warn">{text.noNumber}</Notice>}
    </>
  );
}

function Online({ draft, change, setup }: SectionProps): JSX.Element {
  const without = peopleWithoutLink(draft, setup);
  const own = draft.staff.filter((slug) => !without.includes(slug));
  return (
    <>
      <h3>{common.modes.online}</h3>
      <MeetingLinkField
        name="meetingUrl"
        hint={own.length > 0 ? text.ownLinks(namesOf(own, setup.resources)) : text.linkHint}
        value={draft.meetingUrl ?? ""}
        onChange={(typed) => change({ meetingUrl: typed || undefined })}
      />
      {lacksLink(draft, setup) && (
        <Notice tone="warn">{own.length > 0 ? text.noLinkWith(namesOf(without, setup.resources)) : text.noLink}</Notice>
      )}
    </>
  );
}

export function Where(props: SectionProps): JSX.Element {
  const { modes } = props.draft;
  return (
    <>
      <CheckboxGroup
        name="modes"
        label={common.labels.mode}
        hint={text.modesHint}
        options={MODES.map((value) => ({ value, label: common.modes[value] }))}
        value={modes}
        onChange={(ticked) => props.change({ modes: ticked })}
      />
      {isAtVenue(null, modes) && <InPerson {...props} />}
      {modes.includes("phone") && <ByPhone {...props} />}
      {modes.includes("online") && <Online {...props} />}
    </>
  );
}
