import { Fragment, type JSX } from "preact";
import { useRef } from "preact/hooks";
import type { ServiceView } from "../../../../../domain/catalog/schemas.ts";
import { LIMITS } from "../../../../../domain/core/limits.ts";
import { Button } from "../../../../ui/Button.tsx";
import { Icon } from "../../../../ui/Icon.tsx";
import { PersonOption } from "../../../../ui/schedule/OptionFields.tsx";
import { byCategory } from "../ServiceStep.tsx";
import { costOf, factsOf, lengthOf, type Part } from "../terms.ts";
import { addPart, choosePerson, removePart } from "./edits.ts";
import { visitText as text } from "./strings.ts";
import { TimedAddOns } from "./TimedAddOns.tsx";
import "./VisitEditor.css";

interface Props {
  panel: "addOns" | "services";
  parts: Part[];
  addable: ServiceView[];
  attendees: number;
  onDone: () => void;
}

function Parts({ parts, attendees, onDone }: Props): JSX.Element {
  const rows = parts.map((part, index) => (
    <li key={`${index} ${part.service.slug}`} class="visit-row">
      <p>
        {part.service.name} <small>{[lengthOf([part]), costOf([part], attendees)].filter(Boolean).join(" · ")}</small>
      </p>
      <Button
        variant="quiet"
        aria-label={text.remove(part.service.name)}
        onClick={() => {
          onDone();
          removePart(parts, index);
        }}
      >
        <Icon name="cross" />
      </Button>
      {/* The first part's person is chosen beside the times. */}
      {index > 0 && (
        <PersonOption
          service={part.service}
          isPart
          value={part.staff}
          onChange={(staff) => choosePerson(parts, index, staff)}
        />
      )}
    </li>
  ));
  return <ol aria-label={text.parts}>{rows}</ol>;
}

function Chooser({ parts, addable, onDone }: Props): JSX.Element | null {
  if (parts.length >= LIMITS.visitParts) return <p class="muted small">{text.full(LIMITS.visitParts)}</p>;
  if (addable.length === 0) return null;
  function add(service: ServiceView): void {
    addPart(parts, service);
    onDone();
  }
  return (
    <div class="visit-chooser">
      <h2>{text.next}</h2>
      {byCategory(addable).map(([category, listed]) => (
        <Fragment key={category}>
          {category && <h3>{category}</h3>}
          {listed.map((service) => (
            <button key={service.slug} type="button" class="visit-row" onClick={() => add(service)}>
              <span>
                {service.name} <small>{factsOf(service)}</small>
              </span>
              <Icon name="plus" />
            </button>
          ))}
        </Fragment>
      ))}
    </div>
  );
}

/** What opens under the time step's heading: the add-ons that take time, or the visit's services. */
export function VisitEditor(props: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  function close(): void {
    // The button that was pressed goes with the panel, so the focus returns to the one that opened it.
    box.current?.previousElementSibling?.querySelector<HTMLElement>('[aria-expanded="true"]')?.focus();
    props.onDone();
  }
  return (
    <div ref={box} class="visit-editor">
      {props.panel === "addOns" ? (
        <TimedAddOns parts={props.parts} />
      ) : (
        <>
          {props.parts.length > 1 && <Parts {...props} onDone={close} />}
          <Chooser {...props} onDone={close} />
        </>
      )}
    </div>
  );
}
