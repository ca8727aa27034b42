import type { JSX } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import type { CustomerSummary } from "../../../../domain/customers/routes.ts";
import { isComposing } from "../../../ui/Form.tsx";
import { useField } from "../../../ui/fields.tsx";
import { AlertLine, BlockedBadge } from "./Alerts.tsx";
import { CustomerName } from "./CustomerName.tsx";
import { deskCustomer } from "./strings.ts";
import { isSearchable, useMatches } from "./useMatches.ts";
import "./CustomerPicker.css";

const text = deskCustomer.find;

interface Props {
  hint?: string;
  /** The id of a customer who is not offered. */
  except?: string;
  takesFocus?: boolean;
  onPick: (customer: CustomerSummary) => void;
  /** Adds a last option, for someone who is not among the matches. */
  onNew?: (typed: string) => void;
  onType?: (typed: string) => void;
}

/** Stands for that option among the customers. */
const NEW = { id: "new" } as const;

type Choice = CustomerSummary | typeof NEW;

/** A combobox: the arrow keys go through the matches, Enter takes one, and Escape closes the list. */
export function CustomerPicker({ hint, except, takesFocus, onPick, onNew, onType }: Props): JSX.Element {
  const [typed, setTyped] = useState("");
  const [isDismissed, setDismissed] = useState(false);
  const [active, setActive] = useState(0);
  const [isAwaited, setAwaited] = useState(false);
  const { control, caption, notes } = useField({ name: "customer", label: text.label, hint, onChange: setTyped });
  const input = useRef<HTMLInputElement>(null);
  const listId = useId();
  const { data, failure, reload } = useMatches(typed);
  const matches = data?.customers.filter(({ id }) => id !== except) ?? [];
  const isOpen = !isDismissed && isSearchable(typed);
  const choices: Choice[] = onNew && (data || failure) ? [...matches, NEW] : matches;
  const chosen = isOpen ? choices[active] : undefined;
  const chosenId = chosen && `${listId}-${chosen.id}`;
  const outcome = matches.length === 0 ? text.none : data?.nextCursor && text.more;
  const remark = failure?.detail ?? (data ? outcome : text.searching);

  useEffect(() => {
    if (takesFocus) input.current?.focus();
  }, []);
  useEffect(() => {
    document.getElementById(chosenId ?? "")?.scrollIntoView({ block: "nearest" });
  }, [chosenId]);
  // An Enter that came before the matches takes a sole one. Among several, nobody is chosen unseen.
  useEffect(() => {
    if (!isAwaited || (isOpen && !data && !failure)) return;
    setAwaited(false);
    if (chosen && data && matches.length <= 1) pick(chosen);
  }, [isAwaited, isOpen, data, failure]);

  function type(value: string): void {
    setTyped(value);
    onType?.(value);
    setDismissed(false);
    setActive(0);
    setAwaited(false);
  }

  function pick(choice: Choice): void {
    type("");
    if ("name" in choice) onPick(choice);
    else onNew?.(typed.trim());
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move) {
      if (chosen) setActive((active + move + choices.length) % choices.length);
      setDismissed(false);
    } else if (event.key === "Enter") {
      if (chosen) pick(chosen);
      else if (failure) reload();
      else setAwaited(true);
    } else if (event.key === "Escape" && isOpen) setDismissed(true);
    else return;
    // Neither the form nor the dialog around it is meant.
    event.preventDefault();
  }

  return (
    <div class="field customer-picker">
      <label for={control.id}>{caption}</label>
      {notes}
      <input
        {...control}
        ref={input}
        class="control"
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={chosen !== undefined}
        aria-controls={listId}
        aria-activedescendant={chosenId}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        placeholder={text.example}
        value={typed}
        onInput={(event) => type(event.currentTarget.value)}
        onFocus={() => setDismissed(false)}
        onBlur={() => setDismissed(true)}
        onKeyDown={onKeyDown}
      />
      <div class="customer-matches" hidden={!isOpen}>
        <div id={listId} role="listbox" aria-label={text.matches} hidden={choices.length === 0}>
          {choices.map((choice) => (
            // biome-ignore lint/a11y: the focus stays in the input, which takes the keys
            <div
              key={choice.id}
              id={`${listId}-${choice.id}`}
              role="option"
              aria-selected={choice === chosen}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => pick(choice)}
            >
              {"name" in choice ? (
                <>
                  <CustomerName customer={choice} />
                  {choice.isBlocked && <BlockedBadge />}
                  <AlertLine alerts={choice.alerts} />
                </>
              ) : (
                <p class="customer-new">{text.asNew(typed.trim())}</p>
              )}
            </div>
          ))}
        </div>
        {remark && <p class="muted small">{remark}</p>}
      </div>
      <span class="visually-hidden" aria-live="polite">
        {isOpen && (data || failure) && (remark || text.count(matches.length))}
      </span>
    </div>
  );
}
