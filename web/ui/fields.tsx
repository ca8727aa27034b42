import { type ComponentChildren, createContext, type InputHTMLAttributes, type JSX } from "preact";
import { useContext, useId } from "preact/hooks";
import { common } from "../language/strings.ts";
import type { Problem } from "./useSubmit.ts";
import "./fields.css";

export const FormProblems = createContext<Problem[]>([]);

export interface FieldProps<Value> {
  name: string;
  label: string;
  /** What the label shows, where that is more than text. */
  caption?: ComponentChildren;
  hint?: ComponentChildren;
  optional?: boolean;
  /** Inside a `Form`, the problem with this field's name shows by itself. */
  error?: string;
  value: Value;
  onChange: (value: Value) => void;
}

interface FieldParts {
  /** The attributes that tie a control to its label, hint and error. */
  control: { id: string; name: string; "aria-invalid": true | undefined; "aria-describedby": string };
  caption: JSX.Element;
  notes: JSX.Element;
}

export function useField({
  name,
  label,
  caption = label,
  hint,
  optional,
  error,
}: Omit<FieldProps<never>, "value">): FieldParts {
  const id = useId();
  const problems = useContext(FormProblems);
  const message = error ?? problems.find(({ field }) => field === name)?.message;
  return {
    control: { id, name, "aria-invalid": message ? true : undefined, "aria-describedby": `${id}-notes` },
    caption: (
      <>
        {caption} {optional && <span class="field-optional">{common.optional}</span>}
      </>
    ),
    notes: (
      <div id={`${id}-notes`} class="field-notes">
        {hint && <p class="muted">{hint}</p>}
        {message && (
          <p class="field-error">
            <span class="visually-hidden">{common.errorPrefix}</span>
            {message}
          </p>
        )}
      </div>
    ),
  };
}

function Labelled({ field, children }: { field: FieldParts; children: ComponentChildren }): JSX.Element {
  return (
    <div class="field">
      <label for={field.control.id}>{field.caption}</label>
      {field.notes}
      {children}
    </div>
  );
}

interface TextProps
  extends FieldProps<string>,
    Pick<InputHTMLAttributes, "autocomplete" | "autocapitalize" | "inputMode" | "spellcheck" | "placeholder"> {
  type?: "text" | "email" | "tel" | "password" | "search" | "date" | "number" | "url";
}

export function TextField(props: TextProps): JSX.Element {
  const { label, caption, hint, optional, error, onChange, ...attributes } = props;
  const field = useField(props);
  return (
    <Labelled field={field}>
      <input
        {...(attributes as object)}
        {...field.control}
        class="control"
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </Labelled>
  );
}

export function TextArea(props: FieldProps<string> & { rows?: number }): JSX.Element {
  const field = useField(props);
  return (
    <Labelled field={field}>
      <textarea
        {...field.control}
        class="control"
        rows={props.rows ?? 3}
        value={props.value}
        onInput={(event) => props.onChange(event.currentTarget.value)}
      />
    </Labelled>
  );
}

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
}

/** Takes `options`, or `<optgroup>` children. */
export function SelectField(
  props: FieldProps<string> & { options?: Option[]; children?: ComponentChildren },
): JSX.Element {
  const field = useField(props);
  return (
    <Labelled field={field}>
      <select
        {...field.control}
        class="control"
        value={props.value}
        onChange={(event) => props.onChange(event.currentTarget.value)}
      >
        {props.options?.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
        {props.children}
      </select>
    </Labelled>
  );
}
