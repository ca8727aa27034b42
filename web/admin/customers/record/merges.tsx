import type { JSX } from "preact";
import { api } from "../../../api/client.ts";
import { Button } from "../../../ui/Button.tsx";
import { LoadError } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { CustomerName } from "../../desk/customer/CustomerName.tsx";
import { nameOf } from "../../desk/customer/wording.ts";
import { Card } from "../../desk/record/Card.tsx";
import { desk } from "../../desk/strings.ts";
import { customersText as text } from "../strings.ts";
import { ActionButton } from "./ActionButton.tsx";
import { MergeDialog } from "./MergeDialog.tsx";
import type { CardProps } from "./record.ts";

/** It takes several searches, so it is asked again only when what they go by has changed. */
export function Duplicates({ customer, tasks }: CardProps): JSX.Element | null {
  const { id, name, reading, email, phone, merged } = customer;
  const { data, failure, reload } = useLoad(
    (signal) => api("GET /api/admin/customers/:id/duplicates", { params: { id }, signal }),
    [id, name, reading, email, phone, merged.length],
  );
  if (!failure && !data?.customers.length) return null;
  return (
    <Card title={text.duplicates.title}>
      {failure && <LoadError detail={failure.detail} onRetry={reload} />}
      <ul class="plain-list customer-rows">
        {data?.customers.map((other) => (
          <li key={other.id} class="action-row">
            <div>
              <CustomerName customer={other} isLink />
              <p class="small">{other.likenesses.map((each) => text.duplicates.likenesses[each]).join(" · ")}</p>
            </div>
            <Button
              aria-label={desk.actOn(text.merge.label, nameOf(other))}
              onClick={() => tasks.open((task) => <MergeDialog {...task} customer={customer} suggested={other} />)}
            >
              {text.merge.label}
            </Button>
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function Merged({ customer, tasks }: CardProps): JSX.Element | null {
  if (customer.merged.length === 0) return null;
  return (
    <Card title={text.merge.merged}>
      <ul class="plain-list customer-rows">
        {customer.merged.map((other) => (
          <li key={other.id} class="action-row">
            <CustomerName customer={other} />
            <ActionButton
              isQuiet
              label={text.merge.undo}
              subject={nameOf(other)}
              act={() =>
                api("POST /api/admin/customers/:id/unmerge", { params: { id: other.into }, body: { other: other.id } })
              }
              onDone={() => tasks.onDone({ text: text.merge.undone(nameOf(other)) })}
            />
          </li>
        ))}
      </ul>
    </Card>
  );
}
