import type { JSX } from "preact";

interface Props {
  words: string[];
  /** The columns after those, which hold amounts. */
  amounts: string[];
}

export function Headings({ words, amounts }: Props): JSX.Element {
  return (
    <thead>
      <tr>
        {[...words, ...amounts].map((heading, index) => (
          <th key={heading} scope="col" class={index < words.length ? undefined : "amount"}>
            {heading}
          </th>
        ))}
      </tr>
    </thead>
  );
}
