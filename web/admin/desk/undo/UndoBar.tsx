import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Icon } from "../../../ui/Icon.tsx";
import { undoText as text } from "./strings.ts";
import { areGuestsTold, tellGuests } from "./telling.ts";
import { UNDO_SECONDS } from "./timing.ts";
import { dismissUndo, isSaving, type LastAction, lastAction, mayUndo, undoLast } from "./undo.ts";
import "./UndoBar.css";

const UNDONE_SECONDS = 4;
const SAVING: LastAction = { text: text.saving, state: "saving" };

/** In a box with text in it the keys undo typing, and behind a modal dialog the bar cannot be seen. */
function isUndoKey({ key, ctrlKey, metaKey, shiftKey, altKey, repeat, target }: KeyboardEvent): boolean {
  if (key.toLowerCase() !== "z" || !(ctrlKey || metaKey) || shiftKey || altKey || repeat) return false;
  const isBox =
    target instanceof HTMLTextAreaElement ||
    (target instanceof HTMLInputElement && !["checkbox", "radio", "range"].includes(target.type));
  return !(isBox && target.value !== "") && !document.querySelector("dialog:modal");
}

function onKeyDown(event: KeyboardEvent): void {
  if (!mayUndo() || !isUndoKey(event)) return;
  event.preventDefault();
  void undoLast();
}

/** Render it once. It says what was just done and offers to take it back, and warns while guests are not told. */
export function UndoBar(): JSX.Element {
  const last = lastAction.value;
  const action = isSaving.value ? SAVING : last;
  const bar = useRef<HTMLDivElement>(null);

  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => {
      removeEventListener("keydown", onKeyDown);
      // Whoever signs in next inherits neither.
      dismissUndo();
      tellGuests(true);
    };
  }, []);

  // What lies at the foot of a phone's screen makes way for the bars, however many lines they have.
  useEffect(() => {
    const { style } = document.documentElement;
    const watcher = new ResizeObserver(([seen]) =>
      style.setProperty("--undo-bars-height", `${seen?.contentRect.height}px`),
    );
    if (bar.current?.parentElement) watcher.observe(bar.current.parentElement);
    return () => watcher.disconnect();
  }, []);

  // A refusal stays until it is dismissed, and an offer while the keyboard is on it.
  useEffect(() => {
    if (last?.state !== "offered" && last?.state !== "undone") return;
    const seconds = last.state === "offered" ? UNDO_SECONDS : UNDONE_SECONDS;
    const timer = setInterval(() => bar.current?.querySelector(":focus-visible") ?? dismissUndo(), seconds * 1000);
    return () => clearInterval(timer);
  }, [last]);

  return (
    <section class="undo-bars" aria-label={text.region}>
      <div ref={bar} class={action ? `undo-bar ${action.state}` : undefined}>
        <p aria-live="polite" aria-atomic="true">
          {action?.text}
        </p>
        {action?.undo && (
          <button
            type="button"
            aria-keyshortcuts="Control+Z Meta+Z"
            aria-disabled={action.state === "undoing" || undefined}
            onClick={undoLast}
          >
            {text.undo}
          </button>
        )}
        {action && action !== SAVING && (
          <button type="button" aria-label={text.dismiss} onClick={dismissUndo}>
            <Icon name="cross" />
          </button>
        )}
      </div>
      {!areGuestsTold.value && (
        <div class="undo-bar silent">
          <p>{text.silent}</p>
          <button type="button" onClick={() => tellGuests(true)}>
            {text.tellAgain}
          </button>
        </div>
      )}
    </section>
  );
}
