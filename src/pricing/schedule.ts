/** When a contract pays. */
export interface Period {
  /** Years from today. It starts where the one before ends. */
  readonly end: number;
  /** The fraction of a year's premium that it earns. */
  readonly accrual: number;
}
export type Schedule = readonly Period[];

/** Equal periods from today, the last cut short at maturity. */
export function regularSchedule(maturity: number, frequency: number): Schedule {
  return Array.from({ length: Math.ceil(maturity * frequency - 1e-9) }, (_, k) => {
    const end = Math.min(maturity, (k + 1) / frequency);
    return { end, accrual: end - k / frequency };
  });
}

/** In milliseconds. */
export const DAY = 86_400_000;

/**
 * Dates run back from maturity and roll off weekends; there is no holiday calendar. Premium accrues
 * ACT/360 from the valuation date, so the annuity is clean. Time is in years of 365 days.
 */
export function datedSchedule(valuation: Date, maturity: Date, frequency: number): Schedule {
  const days: number[] = [];
  for (let back = 0; ; back += 12 / frequency) {
    const day = (offWeekend(addMonths(maturity, -back)) - valuation.getTime()) / DAY;
    if (day <= 0) break;
    days.unshift(day);
  }
  return days.map((day, k) => ({
    end: day / 365,
    accrual: (day - (k > 0 ? days[k - 1] : 0)) / 360,
  }));
}

/** A CDS of a tenor ends that long after the next 20 March, June, September or December. */
export function cdsMaturity(valuation: Date, tenorYears: number): Date {
  const quarterEnd = valuation.getUTCMonth() + 2 - (valuation.getUTCMonth() % 3);
  const roll = new Date(Date.UTC(valuation.getUTCFullYear(), quarterEnd, 20));
  return addMonths(roll, Math.round(12 * tenorYears) + (roll <= valuation ? 3 : 0));
}

function addMonths(date: Date, months: number): Date {
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + months];
  const monthEnd = Date.UTC(year, month + 1, 0);
  return new Date(Math.min(monthEnd, Date.UTC(year, month, date.getUTCDate())));
}

function offWeekend(date: Date): number {
  const weekday = date.getUTCDay();
  return date.getTime() + DAY * (weekday === 6 ? 2 : weekday === 0 ? 1 : 0);
}
