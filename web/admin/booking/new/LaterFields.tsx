import type { ComponentChildren, JSX } from "preact";
import { useContext, useLayoutEffect, useRef } from "preact/hooks";
import { LIMITS } from "../../../../domain/core/limits.ts";
import { Button } from "../../../ui/Button.tsx";
import { AddOnFields } from "../../../ui/booking/AddOnFields.tsx";
import { QuestionFields } from "../../../ui/booking/QuestionFields.tsx";
import { FormProblems, SelectField } from "../../../ui/fields.tsx";
import { Fold } from "../parts/Fold.tsx";
import type { Fits } from "../parts/fits.ts";
import { PersonField } from "../parts/PersonField.tsx";
import { commonModesOf, type DeskService } from "./services.ts";
import { newBookingText } from "./strings.ts";
import type { Basket, LaterPart } from "./useBasket.ts";
import "./caller.css";

const text = newBookingText.visit;

/** For a service whose time is known: who is free, and what to show beside the person and under it. */
export interface Placed {
  free?: Fits;
  field?: ComponentChildren;
  remark?: ComponentChildren;
}

interface Props {
  basket: Basket;
  services: DeskService[];
  first: DeskService;
  /** The first service's person, whose other services are suggested first. */
  staff: string | undefined;
  placed?: (part: LaterPart, index: number) => Placed;
}

/** What can follow the first service: one bill has one currency, and a class starts when the timetable says. */
const candidatesFor = ({ services, first }: Props): DeskService[] =>
  services.filter(
    (each) =>
      each.capacityUnit !== "seats" &&
      (!first.price || !each.price || each.price.currency === first.price.currency) &&
      (first.modes.length === 0 || commonModesOf([first, each]).length > 0),
  );

function Part({ part, index, ...props }: Props & { part: LaterPart; index: number }): JSX.Element {
  const { basket, placed } = props;
  const { key, service } = part;
  const { free, field, remark } = placed?.(part, index) ?? {};
  const candidates = candidatesFor(props);
  const before = basket.later[index - 1]?.service ?? props.first;
  const mayStay = service.staff.some(({ slug }) => before.staff.some((each) => each.slug === slug));
  const prefix = `items/${index + 1}/`;
  const problems = useContext(FormProblems).flatMap((problem) =>
    problem.field?.startsWith(prefix) ? { ...problem, field: problem.field.slice(prefix.length) } : [],
  );
  const questions = (required: boolean): JSX.Element => (
    <QuestionFields
      isStaff
      questions={service.questions.filter((question) => question.required === required)}
      value={part.answers}
      onChange={(answers) => basket.change(key, { answers })}
    />
  );

  function chooseService(slug: string): void {
    const next = candidates.find((each) => each.slug === slug) ?? service;
    const staff = next.staff.find((each) => each.slug === part.staff)?.slug;
    basket.change(key, { service: next, staff, durationMinutes: undefined, addOns: [], answers: {} });
  }

  return (
    <fieldset class="stack later-part" aria-label={text.part(index + 2)}>
      <FormProblems.Provider value={problems}>
        <SelectField
          name="service"
          label={text.next}
          value={service.slug}
          options={[...new Set([...candidates, service])].map(({ slug, name }) => ({ value: slug, label: name }))}
          onChange={chooseService}
        />
        <Button variant="quiet" aria-label={text.removeNamed(service.name)} onClick={() => basket.remove(key)}>
          {text.remove}
        </Button>
        <div class="desk-row">
          <PersonField
            service={service}
            free={free}
            listsAll={!free}
            showsTerms
            blank={mayStay ? text.samePerson : text.anyone}
            value={part.staff}
            onChange={(staff) => basket.change(key, { staff })}
          />
          {field}
        </div>
        {remark}
        {questions(true)}
        {(service.addOns.length > 0 || service.questions.some(({ required }) => !required)) && (
          <Fold title={text.extras} isWanted={problems.some((each) => /^(addOns|answers)/.test(each.field ?? ""))}>
            <AddOnFields service={service} value={part.addOns} onChange={(addOns) => basket.change(key, { addOns })} />
            {questions(false)}
          </Fold>
        )}
      </FormProblems.Provider>
    </fieldset>
  );
}

/** The services that follow the first, and the way to add one. */
export function LaterFields(props: Props): JSX.Element | null {
  const { basket, first, staff } = props;
  const { later } = basket;
  const list = useRef<HTMLDivElement>(null);
  const shown = useRef(later.length);
  // The button that was pressed may be gone. The focus goes to the new service, or to the way to add another.
  useLayoutEffect(() => {
    const target = later.length > shown.current ? ".later-part:last-of-type select" : ".later-add";
    if (later.length !== shown.current) list.current?.querySelector<HTMLElement>(target)?.focus();
    shown.current = later.length;
  }, [later.length]);

  const chosen = [first, ...later.map(({ service }) => service)].map(({ slug }) => slug);
  const candidates = candidatesFor(props);
  const others = candidates.filter(({ slug }) => !chosen.includes(slug));
  const next = others.find((each) => each.staff.some(({ slug }) => slug === staff)) ?? others[0] ?? candidates[0];
  const mayAdd = next && first.capacityUnit !== "seats" && candidates.length > 1 && chosen.length < LIMITS.visitParts;
  if (!mayAdd && later.length === 0) return null;
  return (
    <div ref={list} class="stack later-parts">
      {later.map((part, index) => (
        <Part key={part.key} {...props} part={part} index={index} />
      ))}
      {mayAdd && (
        <button type="button" class="button quiet later-add" onClick={() => basket.add(next)}>
          <span aria-hidden="true">+</span> {text.add}
        </button>
      )}
    </div>
  );
}
