import type { JSX } from "preact";
import { common } from "../../../language/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { Form } from "../../../ui/Form.tsx";
import { navigate } from "../../../ui/router.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { ActionBar } from "../../parts/ActionBar.tsx";
import { stepHref } from "../choose/steps.ts";
import { VisitParts } from "./Chosen.tsx";
import { ConsentField, DetailFields } from "./DetailFields.tsx";
import { checkDetails } from "./details.ts";
import { OrderForm, type OrderProps } from "./OrderForm.tsx";
import type { Order } from "./order.ts";
import { StepFrame } from "./StepFrame.tsx";
import { checkout } from "./strings.ts";
import { isWide } from "./wide.ts";

function DetailsForm({ order: { service, lineup } }: { order: Order }): JSX.Element {
  const submission = useSubmit(() => {
    const problems = checkDetails(lineup);
    if (problems.length === 0) navigate(stepHref(service, "review"));
    return problems;
  });
  return (
    <Form submission={submission} class="checkout-form">
      <DetailFields lineup={lineup} />
      <ConsentField />
      <ActionBar>
        <Button type="submit" variant="primary">
          {common.continue}
        </Button>
      </ActionBar>
    </Form>
  );
}

/** Where the service folds the review into it, this step books. */
export function DetailsStep({ order, onStale }: OrderProps): JSX.Element {
  const { service, lineup, isWaiting, isVisit } = order;
  return (
    <StepFrame order={order} at="details" title={isWaiting ? checkout.waitDetailsTitle : checkout.detailsTitle}>
      {service.foldsReview ? (
        <OrderForm order={order} onStale={onStale} hasFields>
          <DetailFields lineup={lineup} />
          {isVisit && !isWide.value && <VisitParts order={order} />}
        </OrderForm>
      ) : (
        <DetailsForm order={order} />
      )}
    </StepFrame>
  );
}
