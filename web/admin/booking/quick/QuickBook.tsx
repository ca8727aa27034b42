import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { dateIn } from "../../../language/format.ts";
import { admin } from "../../../staff/strings.ts";
import { Link } from "../../../ui/router.tsx";
import { addressOf } from "../../desk/address.ts";

interface Props {
  startsAtMs: number;
  zone: string;
  staff?: string;
  resource?: string;
  service?: string;
  durationMinutes?: number;
  onBooked: (booking: BookingView) => void;
  onClose: () => void;
}

export function QuickBook({ startsAtMs, zone, staff, service }: Props): JSX.Element {
  const date = dateIn(startsAtMs, zone);
  return <Link href={addressOf("/admin/new", { date, staff, service })}>{admin.pages.newBooking}</Link>;
}
