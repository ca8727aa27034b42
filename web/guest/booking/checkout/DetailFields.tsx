import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { common } from "../../../language/strings.ts";
import { AddOnFields } from "../../../ui/booking/AddOnFields.tsx";
import { QuestionFields } from "../../../ui/booking/QuestionFields.tsx";
import { extras } from "../../../ui/booking/strings.ts";
import { brand } from "../../../ui/brand.ts";
import { Checkbox, Radios } from "../../../ui/choices.tsx";
import { EmailField } from "../../../ui/EmailField.tsx";
import { type FieldProps, TextArea, TextField } from "../../../ui/fields.tsx";
import { LinkedText } from "../../../ui/LinkedText.tsx";
import { url } from "../../../ui/router.tsx";
import { type Details, draft, updateDraft } from "../../draft/draft.ts";
import { asksOf, DETAIL_LABELS as labels } from "./details.ts";
import { fillSavedDetails } from "./instant.ts";
import { addOnsAt, type Lineup, timedAddOnsAt, updateExtras, withUntimedAddOns } from "./lineup.ts";
import { questionsOf, typedAnswersFor, updateAnswers } from "./questions.ts";
import { checkout } from "./strings.ts";

interface Props {
  lineup: Lineup;
}

export const updateDetails = (change: Partial<Details>): void =>
  updateDraft({ details: { ...draft.value.details, ...change } });

function bind<Name extends keyof Details>(name: Name, label: string): FieldProps<Details[Name]> {
  return { name, label, value: draft.value.details[name], onChange: (value) => updateDetails({ [name]: value }) };
}

export const addOnsPrefixAt = (index: number): string => (index === 0 ? "addOns" : `addOns.${index}`);

/** The field that a change link in the review led to. */
const wantedField = (): string | null => url.value.searchParams.get("field");

export function ConsentField(): JSX.Element {
  const text = brand("consent") ?? checkout.consent;
  const privacy = brand("privacy");
  const caption = (
    <>
      <LinkedText text={text} />{" "}
      {privacy && (
        <a href={privacy} target="_blank" rel="noreferrer">
          {checkout.privacy}
        </a>
      )}
    </>
  );
  return <Checkbox {...bind("consent", text)} caption={caption} />;
}

/** Most guests have nothing to add, so it takes one line until they do. */
function NoteField(): JSX.Element {
  const [isOpen, setOpen] = useState(draft.value.details.note !== "" || wantedField() === "note");
  const wasOpen = useRef(isOpen);
  const place = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!wasOpen.current) place.current?.querySelector("textarea")?.focus();
  }, [isOpen]);
  return (
    <div ref={place}>
      {isOpen ? (
        <TextArea {...bind("note", labels.note)} hint={checkout.noteHint} optional />
      ) : (
        <button type="button" class="text-button in-line" onClick={() => setOpen(true)}>
          {checkout.addNote}
        </button>
      )}
    </div>
  );
}

/** Those that take time were chosen with it, and stay as they are. */
const AddOns = ({ lineup }: Props): JSX.Element[] =>
  lineup.map((service, index) => (
    <AddOnFields
      key={index}
      service={withUntimedAddOns(service)}
      legend={lineup.length > 1 ? checkout.addOnsOf(service.name) : extras.addOns}
      prefix={addOnsPrefixAt(index)}
      value={addOnsAt(lineup, index)}
      onChange={(chosen) => updateExtras(lineup, index, { addOns: [...timedAddOnsAt(lineup, index), ...chosen] })}
    />
  ));

/** All that the guest types, apart from their consent. */
export function DetailFields({ lineup }: Props): JSX.Element {
  const { modes, mode, calledBy, needsPhone, reading } = asksOf(lineup);
  const options = modes.map((value) => ({ value, label: common.modes[value] }));

  useEffect(() => {
    const field = wantedField();
    if (field) document.querySelector<HTMLElement>(`form [name="${CSS.escape(field)}"]`)?.focus();
    else void fillSavedDetails(lineup);
  }, []);

  return (
    <>
      <div class="field-pair">
        <TextField {...bind("name", labels.name)} autocomplete="name" spellcheck={false} />
        {reading && (
          <TextField
            {...bind("reading", labels.nameReading)}
            name="nameReading"
            value={draft.value.details.reading ?? ""}
            optional={reading === "optional"}
            autocomplete="off"
            spellcheck={false}
          />
        )}
      </div>
      <EmailField {...bind("email", labels.email)} hint={checkout.emailHint} />
      {options.length > 1 && <Radios {...bind("mode", labels.mode)} value={mode} options={options} />}
      <TextField
        {...bind("phone", labels.phone)}
        hint={calledBy && checkout.callHints[calledBy]}
        type="tel"
        autocomplete="tel"
        optional={!needsPhone}
      />
      <QuestionFields
        questions={questionsOf(lineup)}
        value={typedAnswersFor(lineup)}
        onChange={(typed) => updateAnswers(lineup, typed)}
      />
      <AddOns lineup={lineup} />
      <NoteField />
    </>
  );
}
