import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isSameZone } from "../../../../domain/core/time/zones.ts";
import { api } from "../../../api/client.ts";
import { formatZone } from "../../../language/format.ts";
import { admin } from "../../../staff/strings.ts";
import { Form } from "../../../ui/Form.tsx";
import { SelectField, TextField } from "../../../ui/fields.tsx";
import { url } from "../../../ui/router.tsx";
import { useSave } from "../../editing/useSave.tsx";
import { ZoneField } from "../../editing/ZoneField.tsx";
import { SubmitButton } from "../../parts/SubmitButton.tsx";
import { formatClosure } from "../parts/closures.ts";
import type { Setup } from "../parts/setup.ts";
import { PeriodFields } from "./PeriodFields.tsx";
import { type Period, readPeriod } from "./period.ts";
import { blackouts as text } from "./strings.ts";
import { keyOf, type Target, targetOf, targetsOf } from "./targets.ts";

const NO_PERIOD: Period = { length: "wholeDays", firstDay: "", lastDay: "", startTime: "", endTime: "" };

function TargetGroup({ label, targets }: { label: string; targets: Target[] }): JSX.Element | null {
  if (targets.length === 0) return null;
  return (
    <optgroup label={label}>
      {targets.map(({ key, name }) => (
        <option key={key} value={key}>
          {name}
        </option>
      ))}
    </optgroup>
  );
}

/** `?service=` or `?resource=` in the address chooses what it starts with. */
export function BlackoutForm({ setup, onAdded }: { setup: Setup; onAdded: (news: string) => void }): JSX.Element {
  const [key, setKey] = useState(keyOf(Object.fromEntries(url.value.searchParams)));
  const [period, setPeriod] = useState(NO_PERIOD);
  const [reason, setReason] = useState("");
  const [chosenZone, setChosenZone] = useState<string>();
  const target = targetOf(setup, key);
  const hasZoneChoice =
    target.key === keyOf({}) &&
    [...setup.services, ...setup.resources].some(({ timezone }) => !isSameZone(timezone, target.zone));
  const zone = (hasZoneChoice && chosenZone) || target.zone;
  const read = readPeriod(period, zone);
  const body = { ...target.scope, reason, startsAt: "", endsAt: "", ...(!Array.isArray(read) && read) };

  const { submission, dialog } = useSave({
    check: () => (Array.isArray(read) ? read.map((field) => ({ field, message: text.problems[field] })) : []),
    change: () => ({ blackout: body }),
    write: () => api("POST /api/admin/blackouts", { body }),
    onSaved: ({ blackout }) => {
      setPeriod(NO_PERIOD);
      setReason("");
      onAdded(text.added(target.name, formatClosure(blackout, zone)));
    },
  });

  return (
    <section class="card stack">
      <h2>{text.addTitle}</h2>
      <Form submission={submission} class="stack">
        <SelectField
          name="target"
          label={text.target}
          value={target.key}
          onChange={setKey}
          options={[{ value: keyOf({}), label: text.everything }]}
        >
          <TargetGroup
            label={admin.pages.services}
            targets={targetsOf({ ...setup, services: setup.services.filter(({ archived }) => !archived) }, "service")}
          />
          <TargetGroup label={admin.pages.resources} targets={targetsOf(setup, "resource")} />
        </SelectField>
        <PeriodFields value={period} onChange={setPeriod} />
        {hasZoneChoice ? (
          <ZoneField value={zone} onChange={setChosenZone} />
        ) : (
          <p class="muted small">{text.inZone(formatZone(zone, body.startsAt || undefined))}</p>
        )}
        <TextField
          name="reason"
          label={text.reason}
          hint={text.reasonHint}
          optional
          value={reason}
          onChange={setReason}
        />
        <SubmitButton submission={submission} label={text.add} />
      </Form>
      {dialog}
    </section>
  );
}
