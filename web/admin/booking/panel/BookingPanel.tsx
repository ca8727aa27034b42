import type { JSX } from "preact";
import { ReferenceLink } from "../parts/ReferenceLink.tsx";

interface Props {
  reference: string;
  zone: string;
  onClose: () => void;
}

export function BookingPanel({ reference }: Props): JSX.Element {
  return <ReferenceLink reference={reference} />;
}
