import type { JSX } from "preact";
import { useEffect, useId, useRef } from "preact/hooks";
import { Button } from "../Button.tsx";
import { Camera, type CameraProps } from "./Camera.tsx";
import { scanner as words } from "./strings.ts";
import "../fields.css";
import "./Scanner.css";

interface Props extends CameraProps {
  value: string;
  onChange: (value: string) => void;
}

const isStrayCharacter = ({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean =>
  /^\w$/.test(key) &&
  !(ctrlKey || metaKey || altKey) &&
  !(target instanceof Element && target.closest("input, textarea, select, dialog"));

/** Takes a code from the keyboard, a scanner that types, or the camera. Not a `Form`, whose errors take the focus. */
export function Scanner({ value, onChange, facing, onCode }: Props): JSX.Element {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);

  function takeFocus(): void {
    input.current?.focus();
    input.current?.select();
  }

  // A scanner types wherever the focus is.
  useEffect(() => {
    const catchStray = (event: KeyboardEvent): void => {
      if (isStrayCharacter(event)) takeFocus();
    };
    addEventListener("keydown", catchStray);
    return () => removeEventListener("keydown", catchStray);
  }, []);

  function submit(event: Event): void {
    event.preventDefault();
    // What was refused stays to be mended, and the next scan replaces it.
    takeFocus();
    onCode(input.current?.value ?? "");
  }

  return (
    <div class="scanner stack">
      <form class="field" onSubmit={submit}>
        <label for={id}>{words.label}</label>
        <div class="scanner-entry">
          <input
            ref={input}
            id={id}
            class="control"
            autocomplete="off"
            autocapitalize="characters"
            spellcheck={false}
            value={value}
            onInput={(event) => onChange(event.currentTarget.value)}
          />
          <Button type="submit" variant="primary">
            {words.submit}
          </Button>
        </div>
      </form>
      <Camera {...{ facing, onCode }} />
    </div>
  );
}
