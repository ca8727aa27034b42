import type { JSX } from "preact";
import { Checkbox } from "../choices.tsx";
import { SelectField, TextArea, TextField } from "../fields.tsx";
import { LinkedText } from "../LinkedText.tsx";
import { answerField, optionLabelOf, type ShownQuestion, type TypedAnswers, textIn } from "./answers.ts";
import { extras } from "./strings.ts";

interface Props {
  questions: readonly ShownQuestion[];
  value: TypedAnswers;
  onChange: (value: TypedAnswers) => void;
  /** Staff may leave any question open. */
  isStaff?: boolean;
}

/** Inside a `Form`, each shows the problem named `answers/<key>`. */
export function QuestionFields({ questions, value, onChange, isStaff }: Props): JSX.Element {
  function fieldOf(question: ShownQuestion): JSX.Element {
    const { key, label, type, required, options } = question;
    const text = textIn(value, key);
    const field = {
      name: answerField(key),
      label,
      caption: <LinkedText text={label} />,
      optional: !required || isStaff,
      value: text,
      onChange: (answer: string | boolean) => onChange({ ...value, [key]: answer }),
    };
    if (type === "checkbox") return <Checkbox key={key} {...field} value={value[key] === true} />;
    if (type === "text") return <TextArea key={key} {...field} rows={2} />;
    if (type === "date") return <TextField key={key} {...field} type="date" />;
    // Not type="number", which drops full-width digits without a word.
    if (type === "number") return <TextField key={key} {...field} inputMode="decimal" autocomplete="off" />;
    // An earlier answer stays in view after its option has gone.
    const choices = [...new Set(["", ...options, text])].map((each) => ({
      value: each,
      label: optionLabelOf(question, each) || extras.choose,
    }));
    return <SelectField key={key} {...field} options={choices} />;
  }
  return <>{questions.map(fieldOf)}</>;
}
