import { useRef } from "preact/hooks";

/** For a setting that is switched on and off: gives its value for either, so that switching back loses nothing. */
export function useSwitched<Value>(value: Value | undefined, first: Value): (isOn: boolean) => Value | undefined {
  const last = useRef(value);
  last.current = value ?? last.current;
  return (isOn) => (isOn ? (last.current ?? first) : undefined);
}
