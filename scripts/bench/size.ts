import { GUEST_BUDGET_BYTES, guestDownload } from "../build/guest-size.ts";
import { type Finding, shown } from "./finding.ts";

export async function measureSize(): Promise<Finding[]> {
  const { bytes } = await guestDownload();
  return [
    {
      key: "size",
      work: "JavaScript and CSS up to a guest's first slots",
      result: `${shown(bytes / 1000, 1)} kB gzipped`,
      target: `at most ${GUEST_BUDGET_BYTES / 1000} kB`,
      isMet: bytes <= GUEST_BUDGET_BYTES,
      figures: { bytes },
    },
  ];
}
