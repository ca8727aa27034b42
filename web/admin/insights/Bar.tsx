import type { JSX } from "preact";

interface Props {
  /** From 0 to 1. */
  share: number;
  /** The width of a full bar, in per cent of its cell. The rest is for the figure beside it. */
  full?: number;
}

export function Bar({ share, full = 65 }: Props): JSX.Element | null {
  if (!(share > 0)) return null;
  return (
    <svg aria-hidden="true" width={`${Math.min(share, 1) * full}%`} height="12">
      <rect width="100%" height="100%" rx="2" />
    </svg>
  );
}
