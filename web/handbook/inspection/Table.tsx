import type { ComponentChildren, JSX } from "preact";
import "./inspection.css";

interface Props {
  label: string;
  columns: string[];
  /** The first cell of a row names it. */
  rows: ComponentChildren[][];
}

/** On a phone each row becomes a block, with every value under its column's name. */
export function Table({ label, columns, rows }: Props): JSX.Element {
  return (
    <div class="card inspection-table">
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([first, ...cells], index) => (
            <tr key={index}>
              <th scope="row">{first}</th>
              {cells.map((cell, at) => (
                <td key={at} data-column={columns[at + 1]}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
