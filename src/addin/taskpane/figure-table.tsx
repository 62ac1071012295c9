import type { ReactElement } from 'react';
import { useLayout } from './styles';

export interface Figures {
  readonly headings: readonly string[];
  /** Each opens with its own heading. A short row's last cell spans the remaining columns. */
  readonly rows: readonly (readonly string[])[];
}

export function FigureTable({ headings, rows }: Figures): ReactElement {
  return (
    <table className={useLayout().table}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([heading, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{heading}</th>
            {cells.map((cell, column) => {
              const span = column === cells.length - 1 ? headings.length - cells.length : 1;
              return (
                <td key={column} colSpan={span > 1 ? span : undefined}>
                  {cell}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
