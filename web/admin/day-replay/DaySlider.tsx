export interface DaySliderProps {
  date: string;
  zone: string;
  /** The instant that the diary shows; null for the present. */
  asOfMs: number | null;
  onChange: (asOfMs: number | null, changedReferences: string[]) => void;
}

export function DaySlider(_: DaySliderProps): null {
  return null;
}
