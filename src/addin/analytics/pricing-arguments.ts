/** A pricing formula's pool, maturity and options. */
import { optionName } from '../../credit/assumptions';
import { InputError } from '../../credit/input-error';
import { optionKey } from '../../input/options';
import { parsePool } from '../../input/pool';
import type { PricingInput } from '../../pricing/input/pricing';
import { CYCLE_OPTION, POOL_ASSUMPTIONS, type Typed } from '../../pricing/input/pricing-options';
import { readPricingTape } from '../../pricing/input/pricing-tape';
import { mayBeBlank, optionEntries, optionValue, readSettings } from '../functions/arguments';
import { cellCount, checkCell, type Range } from '../functions/ranges';
import { readTapeRangeWith, TAPE_OPTIONS } from '../functions/tape-range';
import type { Background } from './analytic';

export interface PricingArguments {
  readonly typed: Typed;
  readonly inputFor: (maturity: unknown) => PricingInput;
}

/** "hazard 1%", "cds 3Y=12, 5Y=25" */
const CREDIT = /^\s*(hazard|cds|cumulative[-_ ]pd)[\s=:]+(.*)$/is;

/** `accepted` are the options that the function takes besides those of every pool. */
export function readPricingArguments(
  pool: Range,
  options: Range,
  background: Background,
  accepted: readonly string[],
): PricingArguments {
  const assumed = [
    'config',
    ...POOL_ASSUMPTIONS,
    ...accepted.filter((name) => name in background.assumptions),
  ];
  const isTape = cellCount(pool) > 1;
  const legal = [
    ...assumed,
    ...accepted,
    'grid',
    ...Object.keys(CYCLE_OPTION),
    ...(isTape ? TAPE_OPTIONS : []),
  ];
  const entries = optionEntries(options);
  const stray = entries.find(([name]) => !legal.includes(optionKey(name)));
  if (stray) {
    throw new InputError(
      `This function has no option ${stray[0].trim()}.`,
      `It takes ${[...new Set(legal)].map(optionName).join(', ')}.`,
    );
  }
  // Pricing always keeps correlation, whatever model the grid has for the VaR.
  const changes = [
    ['model', 'correlated'],
    ...entries.filter(([name]) => assumed.includes(optionKey(name))),
  ];
  const { assumptions } = readSettings(changes, background.assumptions);

  const cell = isTape ? null : checkCell('pool', pool[0][0]);
  if (!isTape && mayBeBlank(cell))
    throw new InputError(
      'pool is blank or 0.',
      'Give a rating such as BB-, or text such as "hazard 1%".',
    );
  const [, credit, value] = (typeof cell === 'string' && CREDIT.exec(cell)) || [];
  const typed: Typed = (name) => {
    if (credit && name === optionKey(credit)) return value;
    // A 0 in an assumption has been checked above.
    if (assumed.includes(name)) return entries.find(([key]) => optionKey(key) === name)?.[1];
    return optionValue(options, name);
  };
  const source = isTape
    ? readTapeRangeWith(pool, options, (tape) => readPricingTape(tape, assumptions))
    : credit
      ? null
      : { pool: parsePool(cell, background.pools) };
  return {
    typed,
    inputFor: (maturity) => ({
      source,
      maturity: checkCell('maturity', maturity),
      typed,
      assumptions,
    }),
  };
}
