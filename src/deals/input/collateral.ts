import type { Assumptions } from '../../credit/assumptions';
import type { Collateral, Mortgages, Stress } from '../deal';
import { parOf, readBooks, scaledBy } from './books';
import { checkDistinct, checkMigration, placeOf } from './migration';
import { ObligorRegister } from './obligors';
import { refuse } from './problems';
import type { DealFile } from './schema';

const at = (...path: (string | number)[]): (string | number)[] => ['collateral', ...path];

const USUAL_PERSISTENCE = { 'default-times': 0.5, migration: 0 };

export function readCollateral(
  file: DealFile,
  assumptions: Assumptions,
  stress: Stress | null,
): { collateral: Collateral; notional: number } {
  const typed = file.collateral;
  const needsYears = typed.migration !== undefined || typed.mortgages !== undefined;
  const process = typed.process ?? (needsYears ? 'migration' : 'default-times');
  if (needsYears && process !== 'migration')
    refuse(at('process'), 'a matrix and mortgages need yearly steps. Make it migration.');
  if (process === 'migration' && !Number.isInteger(file.maturity))
    refuse(['maturity'], 'migration goes by years. Give a whole number.');
  const recoveryTiming = typed.recovery_timing ?? [1];
  const timed = recoveryTiming.reduce((sum, each) => sum + each);
  if (Math.abs(timed - 1) > 1e-3)
    refuse(at('recovery_timing'), 'its shares do not add up. Make them sum to 100%.');
  if (typed.mortgages && typed.recovery_concentration !== undefined) {
    refuse(
      at('recovery_concentration'),
      "a mortgage's recovery follows its house price. Leave this out.",
    );
  }

  const migration = checkMigration(typed.migration ?? {}, at('migration'));
  const register = new ObligorRegister(file, migration, assumptions);
  const books = readBooks(file, register);
  const notional = parOf(books[books.length - 1]);
  const {
    global,
    industry = 0,
    region = 0,
    persistence = USUAL_PERSISTENCE[process],
  } = typed.factors;
  if (global + industry + region > 0.99 + 1e-12)
    refuse(at('factors'), 'together they are over 99% of the variance. Lower them.');
  if (industry > 0 && register.industries.length === 0)
    refuse(at('factors', 'industry'), 'no loan has an industry. Give them one, or leave this out.');
  if (region > 0 && register.regions.length === 0)
    refuse(at('factors', 'region'), 'no loan has a region. Give them one, or leave this out.');

  const collateral: Collateral = {
    obligors: register.obligors,
    books: books.map((book) => scaledBy(1 / notional, book)),
    process,
    factors: { global, industry, region },
    persistence,
    industries: register.industries.length,
    regions: register.regions.length,
    grades: migration.grades,
    migration: migration.rows,
    mortgages: readMortgages(file, migration.grades, register.regions, stress),
    concentration: typed.recovery_concentration ?? 'fixed',
    recoveryTiming: recoveryTiming.map((each) => each / timed),
    paysInDefaultPeriod: typed.pays_in_default_period ?? false,
    cashRate: typed.cash_rate ?? file.rate ?? 0,
    rampUp: typed.ramp_up ?? null,
  };
  return { collateral, notional };
}

/** The stresses add up: freeze is the crisis without step-ups, and feedback is that with a rebound. */
function readMortgages(
  file: DealFile,
  grades: readonly string[],
  regions: readonly string[],
  stress: Stress | null,
): Mortgages | null {
  const { mortgages } = file.collateral;
  if (stress && !mortgages?.crisis)
    refuse(
      at('mortgages', 'crisis'),
      `the stress ${stress} needs the crisis's factors. Give them, or leave out the stress.`,
    );
  if (!mortgages) return null;

  const inOrder = (
    names: readonly string[],
    values: Readonly<Record<string, number>>,
    kind: string,
    path: (string | number)[],
  ): number[] => {
    checkDistinct(Object.keys(values), path);
    const ordered = names.map(() => NaN);
    for (const [name, value] of Object.entries(values))
      ordered[placeOf(name, names, kind, [...path, name])] = value;
    const lacking = names.find((_, k) => Number.isNaN(ordered[k]));
    return lacking === undefined
      ? ordered
      : refuse(path, `the ${kind} ${lacking} is missing. Give every one.`);
  };
  const crisis = (mortgages.crisis ?? []).map((year, k) => [
    year.global,
    ...inOrder(regions, year.regions ?? {}, 'region', at('mortgages', 'crisis', k, 'regions')),
  ]);
  return {
    loanToValue: mortgages.loan_to_value,
    saleProceeds: mortgages.sale_proceeds,
    growth: mortgages.growth,
    sensitivity: mortgages.sensitivity,
    stepUpYear:
      stress === 'freeze' || stress === 'feedback' ? null : (mortgages.step_up_year ?? null),
    paymentShock: mortgages.payment_shock
      ? inOrder(grades, mortgages.payment_shock, 'grade', at('mortgages', 'payment_shock'))
      : grades.map(() => 0),
    fixedFactors: stress ? crisis : [],
    feedback: stress === 'feedback',
  };
}
