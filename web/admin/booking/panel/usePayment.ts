// A discount and a payment are two commands. Whichever of them fails, neither is ever recorded twice.

import { useRef, useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { AccountView } from "../../../../domain/booking/schemas/extras.ts";
import type { PaymentMethod } from "../../../../domain/booking/state/vocabulary.ts";
import { api } from "../../../api/client.ts";
import { type Failure, isInDoubt, type Result, success } from "../../../api/result.ts";
import { formatMoney } from "../../../language/money.ts";
import { type Problem, problemsOf, type Submission } from "../../../ui/useSubmit.ts";
import { nameOf } from "../../desk/customer/wording.ts";
import { refreshLiveViews } from "../../desk/live.ts";
import { rememberWhole } from "../../desk/remember-whole.ts";
import { telling } from "../../desk/undo/telling.ts";
import { offerUndo, undoingOf } from "../../desk/undo/undo.ts";
import { useUndoable } from "../../desk/undo/useUndoable.ts";
import { amountProblem } from "../../editing/problems.ts";
import { overVisit } from "../parts/visit.ts";
import { outcomeOf } from "../parts/wording.ts";
import { bookingText } from "../strings.ts";
import { type Bill, billOf, type TypedBill } from "./bill.ts";
import { panelText } from "./strings.ts";

const text = panelText.pay;

/** All that is sent, fixed at the first press: a repeat is safe only if it is the same request. */
interface Attempt {
  account: AccountView;
  bill: Bill;
  method: PaymentMethod;
  telling: ReturnType<typeof telling>;
  isDiscounted: boolean;
}

export interface Payment {
  /** The statement that `bill` was worked out from. */
  account: AccountView;
  bill: Bill;
  typed: TypedBill;
  type: (changes: Partial<TypedBill>) => void;
  /** A request's fate is unknown, so all that can be done is to send it again. */
  isInDoubt: boolean;
  take: (method: PaymentMethod) => void;
  submission: Submission;
}

function check(
  { percent, discountMinor, dueMinor, amountMinor, tipMinor }: Bill,
  account: AccountView,
  currency: string,
): Problem[] {
  const mostMinor = Math.max(0, account.balanceMinor);
  const problems: (Problem | false)[] = [
    Number.isNaN(discountMinor) &&
      (percent === null ? amountProblem("discount", currency) : { field: "discount", message: text.badPercent }),
    discountMinor > mostMinor && { field: "discount", message: text.tooMuch(formatMoney(mostMinor, currency)) },
    Number.isNaN(tipMinor) && amountProblem("tipMinor", currency),
    Number.isNaN(amountMinor) && amountProblem("amountMinor", currency),
    amountMinor > dueMinor && { field: "amountMinor", message: text.overpaid(formatMoney(dueMinor, currency)) },
    discountMinor + amountMinor + tipMinor === 0 && { message: text.nothing },
  ];
  return problems.filter((problem) => problem !== false);
}

/** Takes back the commands that had these answers, the last first. Asked again, it goes on where it stopped. */
function undoingAll(answers: BookingView[]): () => Promise<Result<unknown>> {
  const left = answers.map(undoingOf);
  return async () => {
    for (const undo of left.toReversed()) {
      const result = await undo();
      if (!result.ok) return result;
      left.pop();
    }
    return success(null);
  };
}

export function usePayment(booking: BookingView, present: AccountView, currency: string, onDone: () => void): Payment {
  const params = { reference: booking.reference };
  const scope = overVisit(booking);
  const [typed, setTyped] = useState<TypedBill>({ discount: "", isPercent: false, tip: "" });
  const attempt = useRef<Attempt | undefined>(undefined);
  const answers = useRef<BookingView[]>([]);
  const { account, bill } = attempt.current ?? { account: present, bill: billOf(present, currency, typed) };
  const type = (changes: Partial<TypedBill>): void => setTyped((old) => ({ ...old, ...changes }));

  async function note(answer: BookingView): Promise<void> {
    answers.current.push(answer);
    await rememberWhole(answer);
  }

  async function send(sent: Attempt): Promise<Failure | undefined> {
    const { percent, discountMinor, amountMinor, tipMinor } = sent.bill;
    if (discountMinor > 0 && !sent.isDiscounted) {
      const reason = percent === null ? text.discount : text.percentOff(percent);
      const body = { amountMinor: -discountMinor, reason, ...scope, ...sent.telling };
      const result = await api("POST /api/admin/bookings/:reference/adjustments", { params, body });
      if (!result.ok) return result;
      sent.isDiscounted = true;
      await note(result.data.booking);
    }
    if (amountMinor + tipMinor === 0) return undefined;
    const body = { amountMinor, tipMinor, method: sent.method, ...scope, ...sent.telling };
    const result = await api("POST /api/admin/bookings/:reference/payments", { params, body });
    if (!result.ok) return result;
    await note(result.data.booking);
  }

  function explain(failure: Failure, { isDiscounted }: Attempt): Problem[] {
    if (isInDoubt(failure)) return [{ message: failure.detail }, { message: text.inDoubt }];
    attempt.current = undefined;
    if (!isDiscounted) return problemsOf(failure);
    // It is a line of the statement now.
    type({ discount: "" });
    return [{ message: text.discountStands }, ...problemsOf(failure)];
  }

  const method = useRef<PaymentMethod | undefined>(undefined);
  const submission = useUndoable(nameOf(booking), async () => {
    if (!method.current) return;
    const problems = attempt.current ? [] : check(bill, account, currency);
    if (problems.length > 0) return problems;
    attempt.current ??= { account, bill, method: method.current, telling: telling(), isDiscounted: false };
    const sent = attempt.current;
    const failure = await send(sent);
    refreshLiveViews();
    if (failure) return explain(failure, sent);
    const takenMinor = bill.amountMinor + bill.tipMinor;
    const done =
      takenMinor > 0
        ? text.done(formatMoney(takenMinor, currency), bookingText.money.methods[sent.method])
        : text.discounted(formatMoney(bill.discountMinor, currency));
    offerUndo({ text: outcomeOf(booking, done), undo: undoingAll(answers.current) });
    onDone();
  });

  function take(chosen: PaymentMethod): void {
    method.current = chosen;
    void submission.submit();
  }
  return { account, bill, typed, type, take, submission, isInDoubt: attempt.current !== undefined && !submission.busy };
}
