import type { JSX } from "preact";
import { api } from "../../../api/client.ts";
import { mayActAs } from "../../../staff/session.ts";
import { Button } from "../../../ui/Button.tsx";
import { Card } from "../../desk/record/Card.tsx";
import { customersText as text } from "../strings.ts";
import { ActionButton } from "./ActionButton.tsx";
import { BlockDialog } from "./dialogs.tsx";
import { MergeDialog } from "./MergeDialog.tsx";
import { PersonalData } from "./PersonalData.tsx";
import type { CardProps } from "./record.ts";

/** What is seldom done to a record. */
export function Manage({ customer, tasks, upcoming }: CardProps & { upcoming: number }): JSX.Element {
  return (
    <Card title={text.manage}>
      <div class="cluster">
        <Button onClick={() => tasks.open((task) => <MergeDialog {...task} customer={customer} />)}>
          {text.merge.other}
        </Button>
        {customer.isBlocked ? (
          <ActionButton
            label={text.block.undo}
            act={() => api("POST /api/admin/customers/:id/unblock", { params: { id: customer.id } })}
            onDone={() => tasks.onDone({ text: text.block.undone })}
          />
        ) : (
          <Button onClick={() => tasks.open((task) => <BlockDialog {...task} customer={customer} />)}>
            {text.block.label}
          </Button>
        )}
        {mayActAs("admin") && <PersonalData {...{ customer, tasks, upcoming }} />}
      </div>
    </Card>
  );
}
