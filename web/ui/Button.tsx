import type { ButtonHTMLAttributes, JSX } from "preact";

interface Props
  extends Pick<ButtonHTMLAttributes, "children" | "disabled" | "title" | "aria-label" | "aria-expanded" | "autofocus"> {
  /** A link gets the same look from `class="button primary"`. */
  variant?: "primary" | "secondary" | "danger" | "quiet";
  type?: "button" | "submit";
  /** Ignores presses but, unlike `disabled`, keeps the keyboard's focus. */
  busy?: boolean;
  onClick?: (event: MouseEvent) => void;
}

export function Button({ variant = "secondary", type = "button", busy, onClick, ...attributes }: Props): JSX.Element {
  return (
    <button
      {...attributes}
      type={type}
      class={`button ${variant}`}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
    />
  );
}
