import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { CustomerDetailsView } from "../../../../domain/customers/routes.ts";
import { common } from "../../../language/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { Form } from "../../../ui/Form.tsx";
import { Notice } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { CustomerName } from "../../desk/customer/CustomerName.tsx";
import { nameOf } from "../../desk/customer/wording.ts";
import { Done, type News } from "../../parts/Done.tsx";
import { keepTogether, mergeInto } from "./keep-together.ts";
import { newBookingText } from "./strings.ts";

const text = newBookingText.apart;

/** Sees to it that a new booking is the chosen caller's, and shows nothing unless staff are needed for that. */
export function SameCustomer({
  caller,
  booking,
}: {
  caller: CustomerDetailsView;
  booking: BookingView;
}): JSX.Element | null {
  const { data: other, failure, reload } = useLoad(() => keepTogether(caller, booking), [booking.reference]);
  const [news, setNews] = useState<News>();
  const merging = useSubmit(async () => {
    const result = other ? await mergeInto(caller, other) : undefined;
    if (result?.ok) setNews({ text: text.merged(nameOf(caller)) });
    return result;
  });
  if (news) return <Done news={news} />;
  if (failure)
    return (
      <Notice tone="warn">
        <p>
          {text.failed(nameOf(caller))} {failure.detail}
        </p>
        <p>
          <Button onClick={reload}>{common.retry}</Button>
        </p>
      </Notice>
    );
  if (!other) return null;
  return (
    <Form submission={merging} class="stack">
      <Notice tone="warn">
        <p>{text.filedUnder(nameOf(caller))}</p>
        <CustomerName customer={other} isLink />
        <p>
          <Button type="submit" busy={merging.busy}>
            {text.merge(nameOf(caller))}
          </Button>
        </p>
      </Notice>
    </Form>
  );
}
