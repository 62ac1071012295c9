/** A second kind of table, to show that the reader knows nothing of batches. */
import { parseQuantity } from '../../../src/input/numbers';
import { readDelimitedText } from '../../../src/input/table/delimited-text';
import { readTable } from '../../../src/input/table/read-table';
import type { Schema, TableOptions } from '../../../src/input/table/schema';

interface Loan {
  obligor: string;
  par: number;
  rating: string;
  recovery: number | null;
}

export const TAPE: Schema<Loan, Loan> = {
  columns: {
    obligor: { headings: ['Issuer Name', 'Velallinen'], freeText: true, parse: String },
    par: {
      headings: ['Current Balance', 'Nimellisarvo'],
      required: true,
      unit: 'amount',
      parse: (typed) => parseQuantity('par', typed, { unit: 'number', min: 0, max: 1e12 }),
    },
    rating: {
      headings: ["Moody's Issuer Rating", 'S&P Issuer Rating', 'Luottoluokitus'],
      required: true,
      parse: String,
    },
    recovery: {
      headings: [],
      unit: 'fraction',
      parse: (typed) =>
        typed === null
          ? null
          : parseQuantity('recovery', typed, { unit: 'fraction', min: 0, max: 1 }),
    },
  },
  toRow: (loan) => loan,
};

export function readTape(content: string | Buffer, options: TableOptions = {}) {
  const sheet = readDelimitedText(Buffer.from(content), TAPE, options);
  const { rows, reading } = readTable('tape.csv', [sheet], TAPE, options);
  return { loans: rows.map(({ value }) => value), reading };
}
