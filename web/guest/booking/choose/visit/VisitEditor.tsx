import { Fragment, type JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { ServiceView } from "../../../../../domain/catalog/schemas.ts";
import { LIMITS } from "../../../../../domain/core/limits.ts";
import { Button } from "../../../../ui/Button.tsx";
import { Icon } from "../../../../ui/Icon.tsx";
import { PersonOption } from "../../../../ui/schedule/OptionFields.tsx";
import { byCategory } from "../ServiceStep.tsx";
import { booking } from "../strings.ts";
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
}

type PanelProps = Props & { onDone: () => void };

function Parts({ parts, attendees, onDone }: PanelProps): JSX.Element {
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
    </li>
  ));
  return <ol aria-label={text.parts}>{rows}</ol>;
}

/** Beside the first part's person, so that all are chosen in one place and in their order. */
export function LaterPeople({ parts }: Pick<Props, "parts">): JSX.Element {
  const options = parts.map((part, index) => (
    <PersonOption
      key={`${index} ${part.service.slug}`}
      service={part.service}
      isPart
      value={part.staff}
      onChange={(staff) => choosePerson(parts, index, staff)}
    />
  ));
  return <>{options.slice(1)}</>;
}

function Chooser({ parts, addable, onDone }: PanelProps): JSX.Element | null {
  const [isOpen, setOpen] = useState(false);
  if (parts.length >= LIMITS.visitParts) return <p class="muted small">{text.full(LIMITS.visitParts)}</p>;
  if (addable.length === 0) return null;
  function add(service: ServiceView): void {
    addPart(parts, service);
    setOpen(false);
    onDone();
  }
  // The first time, the button that opened the panel has asked already.
  const isVisit = parts.length > 1;
  return (
    <div class="visit-chooser">
      {isVisit && (
        <button type="button" class="text-button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <Icon name={isOpen ? "dash" : "plus"} />
          {booking.addService}
        </button>
      )}
      {byCategory(isOpen || !isVisit ? addable : []).map(([category, listed]) => (
        <Fragment key={category}>
          {category && <h2>{category}</h2>}
          {listed.map((service) => (
            <button key={service.slug} type="button" class="visit-row" onClick={() => add(service)}>
              <span>
                {service.name} <small>{factsOf(service).filter(Boolean).join(" · ")}</small>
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
  // The button that was pressed goes with its row, so the focus returns to the one that opened the panel.
  const refocus = (): void =>
    box.current?.previousElementSibling?.querySelector<HTMLElement>(":scope > :last-child")?.focus();
  return (
    <div ref={box} class="visit-editor">
      {props.panel === "addOns" ? (
        <TimedAddOns parts={props.parts} />
      ) : (
        <>
          {props.parts.length > 1 && <Parts {...props} onDone={refocus} />}
          <Chooser {...props} onDone={refocus} />
        </>
      )}
    </div>
  );
}
