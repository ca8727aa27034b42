import type { JSX } from "preact";
import { api, type Result } from "../../../api/client.ts";
import { Button } from "../../../ui/Button.tsx";
import { CUSTOMERS_PATH } from "../../desk/customer/address.ts";
import { nameOf } from "../../desk/customer/wording.ts";
import { EraseDialog } from "../../operations/privacy/EraseDialog.tsx";
import { download } from "../../operations/privacy/Person.tsx";
import { privacy } from "../../operations/privacy/strings.ts";
import { returnTo } from "../../parts/Done.tsx";
import type { TaskProps } from "../../parts/useTasks.tsx";
import { ActionButton } from "./ActionButton.tsx";
import type { CardProps } from "./record.ts";

/** The buttons that give a customer a copy of their data, and erase it. */
export function PersonalData({ customer, tasks, upcoming }: CardProps & { upcoming: number }): JSX.Element {
  const body = { customer: customer.id };

  async function save(): Promise<Result<unknown>> {
    const result = await api("POST /api/admin/personal-data", { body });
    if (result.ok) download(result.data);
    return result;
  }

  const erasing = ({ onClose }: TaskProps): JSX.Element => (
    <EraseDialog
      subject={{ body, name: nameOf(customer) }}
      upcoming={upcoming}
      merged={customer.merged.length}
      onErased={() => returnTo(CUSTOMERS_PATH, { text: privacy.erased })}
      onClose={onClose}
    />
  );

  return (
    <>
      <ActionButton label={privacy.download} act={save} onDone={() => tasks.onDone({ text: privacy.downloadHint })} />
      <Button onClick={() => tasks.open(erasing)}>{privacy.erase}</Button>
    </>
  );
}
