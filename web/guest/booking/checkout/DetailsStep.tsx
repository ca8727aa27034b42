import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { common } from "../../../language/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { AddOnFields } from "../../../ui/booking/AddOnFields.tsx";
import { PriceSummary } from "../../../ui/booking/PriceSummary.tsx";
import { QuestionFields } from "../../../ui/booking/QuestionFields.tsx";
import { When } from "../../../ui/booking/When.tsx";
import { brand } from "../../../ui/brand.ts";
import { Checkbox, Radios } from "../../../ui/choices.tsx";
import { EmailField } from "../../../ui/EmailField.tsx";
import { Form } from "../../../ui/Form.tsx";
import { type FieldProps, TextArea, TextField } from "../../../ui/fields.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { Link, navigate, url } from "../../../ui/router.tsx";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { choiceFor, type Details, draft, updateChoice, updateDraft } from "../../draft/draft.ts";
import { Progress } from "../choose/Progress.tsx";
import { stepHref } from "../choose/steps.ts";
import { checkDetails, modeOf } from "./details.ts";
import { HoldNote } from "./HoldNote.tsx";
import { fillSavedDetails } from "./instant.ts";
import { priceFor, zonesFor } from "./order.ts";
import { checkout } from "./strings.ts";

interface Props {
  service: ServiceView;
  slot: PickedSlot;
}

function bind<Name extends keyof Details>(name: Name, label: string): FieldProps<Details[Name]> {
  return {
    name,
    label,
    value: draft.value.details[name],
    onChange: (value) => updateDraft({ details: { ...draft.value.details, [name]: value } }),
  };
}

function ChosenTime({ service, slot }: Props): JSX.Element {
  const price = priceFor(service, slot);
  return (
    <section class="card checkout-aside" aria-label={checkout.yourChoice}>
      <h2>{service.name}</h2>
      <When {...slot} {...zonesFor(service, slot)} />
      <Link href={stepHref(service, "time")}>{checkout.changeTime}</Link>
      {price && <PriceSummary price={price} attendees={slot.attendees} />}
    </section>
  );
}

export const ConsentField = (): JSX.Element => <Checkbox {...bind("consent", brand("consent") ?? checkout.consent)} />;

function ExtraFields({ service }: { service: ServiceView }): JSX.Element {
  const choice = choiceFor(service);
  return (
    <>
      <QuestionFields
        questions={service.questions}
        value={choice.answers ?? {}}
        onChange={(answers) => updateChoice(service, { answers })}
      />
      <AddOnFields
        service={service}
        value={choice.addOns ?? []}
        onChange={(addOns) => updateChoice(service, { addOns })}
      />
    </>
  );
}

export function DetailsStep({ service, slot }: Props): JSX.Element {
  const { labels } = common;
  const mode = modeOf(service, draft.value.details);
  const modes = service.modes.map((value) => ({ value, label: common.modes[value] }));
  const submission = useSubmit(() => {
    const problems = checkDetails(service, draft.value.details);
    if (problems.length === 0) navigate(stepHref(service, "review"));
    return problems;
  });

  useEffect(() => {
    const field = url.value.searchParams.get("field");
    if (field) document.querySelector<HTMLElement>(`form [name="${CSS.escape(field)}"]`)?.focus();
    else void fillSavedDetails(service);
  }, []);

  return (
    <div class="stack-large">
      <Progress at="details" service={service} />
      <div class="checkout-head">
        <PageTitle title={choiceFor(service).isWaiting ? checkout.waitDetailsTitle : checkout.detailsTitle} />
        <HoldNote service={service} />
      </div>
      <div class="checkout">
        <ChosenTime service={service} slot={slot} />
        <Form submission={submission} class="card stack-large">
          <TextField {...bind("name", labels.name)} autocomplete="name" spellcheck={false} />
          <EmailField {...bind("email", labels.email)} hint={checkout.emailHint} />
          {modes.length > 1 && <Radios {...bind("mode", labels.mode)} value={mode} options={modes} />}
          <TextField {...bind("phone", labels.phone)} type="tel" autocomplete="tel" optional={mode !== "phone"} />
          <TextArea {...bind("note", labels.note)} hint={checkout.noteHint} optional />
          <ExtraFields service={service} />
          <ConsentField />
          <div class="cluster">
            <Button type="submit" variant="primary">
              {common.continue}
            </Button>
          </div>
        </Form>
      </div>
    </div>
  );
}
