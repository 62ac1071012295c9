/** A table of tranche quotes. */
import { InputError, locating } from '../../credit/input-error';
import { orderedQuotes, type Quote } from '../calibration';
import { TRANCHE_POINTS } from '../../input/batch';
import { parseQuantity } from '../../input/numbers';
import { parseSlice } from '../../input/query';
import { noticesOf } from '../../input/table/reading';
import type { Schema } from '../../input/table/schema';
import { readSource, type TableSource } from '../../input/table/source';

/** The quotes for a maturity in years, by rising attachment, and how they were read. */
export type QuoteReader = (maturity: number) => { quotes: Quote[]; notices: string[] };

export function quotesIn(source: TableSource): QuoteReader {
  return () => {
    const { rows, reading } = readSource(source, QUOTES);
    const quotes = locating(source.name, () => orderedQuotes(rows.map(({ value }) => value)));
    return { quotes, notices: noticesOf(reading) };
  };
}

export const QUOTES: Schema<Quote, Quote> = {
  columns: {
    ...TRANCHE_POINTS,
    spread: {
      headings: ['running spread', 'running', 'premium', 'coupon', 'mid'],
      required: true,
      unit: 'bp',
      parse: parseSpread,
    },
    upfront: {
      headings: ['points upfront', 'upfront fee'],
      unit: 'fraction',
      parse: (typed) => parseQuantity('upfront', typed ?? 0, { unit: 'fraction', min: -1, max: 1 }),
    },
  },
  toRow: (values) => ({ ...values, ...parseSlice(values) }),
};

function parseSpread(typed: unknown): number {
  const basisPoints = parseQuantity('spread', typed, { unit: 'bp', min: 0, max: 100_000 });
  if (basisPoints === 0 || basisPoints >= 1 || /[%p]$/i.test(String(typed)))
    return basisPoints / 10_000;
  throw new InputError(
    `spread ${basisPoints} could be a fraction or basis points.`,
    `Type ${basisPoints}bp, or give it in bp.`,
  );
}
