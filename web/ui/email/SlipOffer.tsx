import type { JSX } from "preact";
import { emailText } from "./strings.ts";
import "./SlipOffer.css";

/** One tap takes the address that was probably meant. It names only the domain, and so fits one line. */
export function SlipOffer({ meant, onTake }: { meant: string; onTake: (email: string) => void }): JSX.Element {
  return (
    <button type="button" class="slip-offer" onClick={() => onTake(meant)}>
      {emailText.didYouMean(meant.slice(meant.indexOf("@")))}
    </button>
  );
}
