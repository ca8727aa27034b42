import type { JSX } from "preact";
import { sumOf } from "../../../domain/core/sum.ts";
import { TAKINGS_LIMITS } from "../../../domain/takings/limits.ts";
import type { Balance, CashUp } from "../../../domain/takings/routes.ts";
import { currenciesOf } from "../../../domain/takings/sums.ts";
import { dateIn, formatInstant, formatTime } from "../../language/format.ts";
import { formatMoney } from "../../language/money.ts";
import { Notice } from "../../ui/states.tsx";
import { addressOf } from "../desk/address.ts";
import { Headings } from "./Headings.tsx";
import { SubjectCells } from "./SubjectCells.tsx";
import { takings } from "./strings.ts";

const text = takings.open;

/** A longer list from earlier days starts folded, and is then not printed. */
const FEW = 10;

type Day = Pick<CashUp, "date" | "timezone">;

function Row({ balance, day: { date, timezone } }: { balance: Balance; day: Day }): JSX.Element {
  const { at, phone, standing, currency, owedMinor, paidMinor, balanceMinor } = balance;
  const ownDate = dateIn(at, timezone);
  // Beside the diary, where taking the payment is quickest.
  const bookingHref = addressOf("/admin/calendar", { date: ownDate, booking: balance.reference });
  return (
    <tr>
      <td class="unbroken-cell">
        {ownDate === date ? formatTime(at, timezone) : formatInstant(at, timezone, { day: "numeric", month: "short" })}
      </td>
      <SubjectCells {...balance} bookingHref={bookingHref} />
      <td>
        {text.standings[standing]}
        {paidMinor !== 0 && (
          <span class="muted">
            {" "}
            · {text.paidOf(formatMoney(paidMinor, currency), formatMoney(owedMinor, currency))}
          </span>
        )}
      </td>
      <td class="unbroken-cell">{phone && <a href={`tel:${phone.replace(/[^\d+]/g, "")}`}>{phone}</a>}</td>
      <td class="amount main">{formatMoney(Math.abs(balanceMinor), currency)}</td>
    </tr>
  );
}

function Rows({ balances, day }: { balances: Balance[]; day: Day }): JSX.Element {
  return (
    <table class="sheet-table sheet-list balances">
      <Headings words={[text.when, takings.guest, takings.what, text.standing, text.phone]} amounts={[text.balance]} />
      <tbody>
        {balances.map((balance) => (
          <Row key={`${balance.reference} ${balance.invoice}`} {...{ balance, day }} />
        ))}
      </tbody>
    </table>
  );
}

function Title({ title, balances }: { title: string; balances: Balance[] }): JSX.Element {
  const totalIn = (currency: string): string =>
    formatMoney(
      Math.abs(sumOf(balances.map((each) => (each.currency === currency ? each.balanceMinor : 0)))),
      currency,
    );
  return (
    <>
      <span>{title}</span> <span>{currenciesOf(balances).map(totalIn).join(" · ")}</span>
    </>
  );
}

/** Who owes for the day, who is due a refund, who is still expected, and who owes from before. */
export function Balances({ open, openEarlier, isComplete, ...day }: CashUp): JSX.Element {
  const isDebt = ({ balanceMinor }: Balance): boolean => balanceMinor > 0;
  const owing = open.filter((each) => isDebt(each) && each.standing !== "upcoming");
  const upcoming = open.filter((each) => isDebt(each) && each.standing === "upcoming");
  const earlier = openEarlier.filter((each) => isDebt(each) && each.standing !== "upcoming");
  const refunds = [...openEarlier, ...open].filter((each) => !isDebt(each));
  const others = [
    { title: text.refunds, balances: refunds, isOpen: true },
    {
      title: text.earlier(TAKINGS_LIMITS.earlierDays),
      balances: earlier,
      isOpen: earlier.length <= FEW,
      isCut: !isComplete.openEarlier,
    },
    { title: text.upcoming, balances: upcoming, isOpen: false },
  ];
  return (
    <section class="card" aria-label={text.title}>
      <h2 class="sheet-title">
        <Title title={text.title} balances={owing} />
      </h2>
      {!isComplete.open && <Notice tone="warn">{text.incomplete}</Notice>}
      {owing.length > 0 ? <Rows balances={owing} day={day} /> : <p class="muted">{text.none}</p>}
      {others
        .filter(({ balances, isCut }) => balances.length > 0 || isCut)
        .map(({ title, balances, isOpen, isCut }) => (
          <details key={title} open={isOpen} aria-label={title}>
            <summary>
              <h3 class="sheet-title">
                <Title {...{ title, balances }} />
              </h3>
            </summary>
            {isCut && <Notice tone="warn">{text.incomplete}</Notice>}
            <Rows {...{ balances, day }} />
          </details>
        ))}
    </section>
  );
}
