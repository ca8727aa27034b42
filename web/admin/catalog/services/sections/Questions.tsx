import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Question } from "../../../../../domain/catalog/extras.ts";
import { translationsAfter } from "../../../../../domain/catalog/option-labels.ts";
import { QUESTION_TYPES } from "../../../../../domain/catalog/vocabulary.ts";
import { Button } from "../../../../ui/Button.tsx";
import { Checkbox } from "../../../../ui/choices.tsx";
import { SelectField, TextArea, TextField } from "../../../../ui/fields.tsx";
import { RowList } from "../../../editing/RowList.tsx";
import { newKey } from "../draft.ts";
import { services } from "../strings.ts";
import type { SectionProps } from "./section.ts";

const text = services.questions;

const TYPES = QUESTION_TYPES.map((value) => ({ value, label: text.types[value] }));
const MOVES = [
  { step: -1, label: text.up },
  { step: 1, label: text.down },
];

interface FieldsProps {
  path: string;
  value: Question;
  onChange: (part: Partial<Question>) => void;
}

/** One option a line. Blank and repeated lines stay in the box while typing, and are no options. */
function OptionsField({ path, value, onChange }: FieldsProps): JSX.Element {
  const [typed, setTyped] = useState(value.options.join("\n"));
  // Translations follow from where the typing began, so that a line that is cut and pasted keeps its own.
  const begun = useRef(value);
  function type(lines: string): void {
    setTyped(lines);
    const options = [...new Set(lines.split("\n").map((line) => line.trim()))].filter(Boolean);
    onChange({ options, translations: translationsAfter(begun.current.options, { ...begun.current, options }) });
  }
  function begin(): void {
    begun.current = value;
  }
  return (
    <div onFocusIn={begin}>
      <TextArea
        name={`${path}/options`}
        label={text.options}
        hint={text.optionsHint}
        rows={4}
        value={typed}
        onChange={type}
      />
    </div>
  );
}

function QuestionFields({ path, value, onChange }: FieldsProps): JSX.Element {
  return (
    <>
      <TextField
        name={`${path}/label`}
        label={text.label}
        autocomplete="off"
        value={value.label}
        onChange={(label) => onChange({ label })}
      />
      <SelectField
        name={`${path}/type`}
        label={text.type}
        options={TYPES}
        value={value.type}
        onChange={(chosen) => onChange({ type: QUESTION_TYPES.find((type) => type === chosen) ?? value.type })}
      />
      {value.type === "choice" && <OptionsField key={value.key} {...{ path, value, onChange }} />}
      <Checkbox
        name={`${path}/required`}
        label={text.required}
        value={value.required}
        onChange={(required) => onChange({ required })}
      />
    </>
  );
}

export function Questions({ draft: { questions }, change }: SectionProps): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const nextFocus = useRef("");

  // The focus goes with the question that moved, so that a second press moves it further.
  useLayoutEffect(() => {
    if (nextFocus.current) list.current?.querySelector<HTMLElement>(nextFocus.current)?.focus();
    nextFocus.current = "";
  }, [questions]);

  function move(question: Question, step: number): void {
    const from = questions.indexOf(question);
    nextFocus.current = `[data-moves="${question.key}"] button:${step < 0 ? "first" : "last"}-child`;
    change({ questions: questions.toSpliced(from, 1).toSpliced(from + step, 0, question) });
  }

  return (
    <div ref={list} class="stack">
      <p class="muted small">{text.hint}</p>
      <RowList<Question>
        name="questions"
        value={questions}
        onChange={(rows) => change({ questions: rows })}
        newRow={() => ({ key: newKey(), label: "", type: "text", required: false, options: [] })}
        titleOf={text.numbered}
        addLabel={text.add}
      >
        {(question, onChange, path) => (
          <>
            <QuestionFields path={path} value={question} onChange={onChange} />
            {questions.length > 1 && (
              <div class="cluster" data-moves={question.key}>
                {MOVES.map(({ step, label }) => (
                  <Button
                    key={step}
                    variant="quiet"
                    busy={!questions[questions.indexOf(question) + step]}
                    onClick={() => move(question, step)}
                  >
                    {label}
                  </Button>
                ))}
              </div>
            )}
          </>
        )}
      </RowList>
    </div>
  );
}
