/** A contract's schedule and discounting, from its maturity and options. */
import { advice, option } from '../../credit/advice';
import { ASSUMPTIONS } from '../../credit/assumptions';
import { InputError } from '../../credit/input-error';
import type { Quantity } from '../../credit/quantity';
import { MATURITY } from '../../credit/tranche';
import { curveThrough, flatCurve } from '../curve';
import { type Conventions, LOSS_TIMINGS } from '../legs';
import { cdsMaturity, datedSchedule, DAY, regularSchedule } from '../schedule';
import { parseCellDate } from '../../input/grid-notes';
import { parseQuantity } from '../../input/numbers';
import { parsePoints } from './points';
import type { Typed } from './pricing-options';
import { refuseRivals } from './typed-options';
import { parseChoice } from '../../input/typed-value';

export interface Market {
  readonly conventions: Conventions;
  /** Those of a CDS of this many years: quarterly, with accrual on default. */
  readonly cdsConventions: (tenor: number) => Conventions;
}

const QUARTERLY = 4;

export function parseMarket(maturity: unknown, typed: Typed, rate: number): Market {
  const frequency = Number(
    parseChoice('frequency', `${(typed('frequency') as string | undefined) ?? QUARTERLY}`, [
      '1',
      '2',
      '4',
      '12',
    ]),
  );
  const lossTiming = parseChoice('loss-timing', typed('loss_timing') ?? 'mid', LOSS_TIMINGS);
  const discount = typed('zero_curve') === undefined ? flatCurve(rate) : parseZeroCurve(typed);
  const valuation =
    typed('valuation_date') === undefined
      ? null
      : parseDay('valuation-date', typed('valuation_date'));

  const schedule = valuation
    ? datedSchedule(valuation, parseMaturityDay(maturity, valuation), frequency)
    : regularSchedule(parseYears(maturity), frequency);
  return {
    conventions: { schedule, discount, lossTiming },
    cdsConventions: (tenor) => ({
      schedule: valuation
        ? datedSchedule(valuation, cdsMaturity(valuation, tenor), QUARTERLY)
        : regularSchedule(tenor, QUARTERLY),
      discount,
      lossTiming: 'mid',
    }),
  };
}

function parseYears(maturity: unknown): number {
  return parseQuantity('maturity', maturity, MATURITY, ', or a date together with valuation-date');
}

function parseMaturityDay(typed: unknown, valuation: Date): Date {
  const day = parseDay('maturity', typed);
  const years = (day.getTime() - valuation.getTime()) / DAY / 365.25;
  if (years > 0 && years <= MATURITY.max) return day;
  throw new InputError(
    advice`maturity must be after ${option('valuation-date')}, by at most ${MATURITY.max} years.`,
    'Check the two dates.',
  );
}

function parseDay(name: string, typed: unknown): Date {
  return new Date(parseCellDate(name, typed));
}

function parseZeroCurve(typed: Typed): Conventions['discount'] {
  refuseRivals(typed, 'zero_curve', ['rate']);
  const points = parsePoints(
    'zero-curve',
    typed('zero_curve'),
    ASSUMPTIONS.rate.quantity as Quantity,
  );
  return curveThrough(points.map(({ at, value }) => ({ time: at, integral: at * value })));
}
