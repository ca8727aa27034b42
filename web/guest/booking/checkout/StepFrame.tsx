import type { ComponentChildren, JSX } from "preact";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { Split } from "../../parts/Split.tsx";
import { Progress } from "../choose/Progress.tsx";
import { ChosenColumn, ChosenLines } from "./Chosen.tsx";
import { HoldNote } from "./HoldNote.tsx";
import type { Order } from "./order.ts";
import { isWide } from "./wide.ts";

interface Props {
  order: Order;
  at: "details" | "review";
  title: string;
  children: ComponentChildren;
}

/** What the details and the review share: the progress, what is being booked, the heading and the hold. */
export function StepFrame({ order, at, title, children }: Props): JSX.Element {
  const { service } = order;
  const aside = isWide.value ? (
    <ChosenColumn order={order} showsPrice={at === "details" && !service.foldsReview} />
  ) : (
    at === "details" && <ChosenLines order={order} />
  );
  return (
    <div class="checkout">
      <Split top={<Progress at={at} service={service} />} aside={aside}>
        <div class="checkout-head">
          <PageTitle title={title} />
          <HoldNote service={service} />
        </div>
        {children}
      </Split>
    </div>
  );
}
