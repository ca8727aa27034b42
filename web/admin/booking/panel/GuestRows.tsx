import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { Button } from "../../../ui/Button.tsx";

interface Props {
  bookings: BookingView[];
  onOpen: (reference: string) => void;
}

export function GuestRows({ bookings, onOpen }: Props): JSX.Element {
  return (
    <div>
      {bookings.map(({ reference, name }) => (
        <Button key={reference} onClick={() => onOpen(reference)}>
          {name}
        </Button>
      ))}
    </div>
  );
}
