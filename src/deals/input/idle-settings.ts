/** Settings that are valid but change nothing, which usually means that another is missing. */
import { isCcc } from '../collateral/stages';
import type { Collateral } from '../deal';
import { fieldName, type FieldPath } from './problems';
import type { DealFile } from './schema';

export function idleSettings(file: DealFile, collateral: Collateral): string[] {
  const { collateral: typed, pools = {}, rules = [], maturity, frequency = 1 } = file;
  const { obligors, grades, recoveryTiming } = collateral;
  const notices: string[] = [];
  const note = (isIdle: boolean, path: FieldPath, reason: string): void => {
    if (isIdle) notices.push(`${fieldName(path)} ${reason}.`);
  };

  for (const [factor, count] of [
    ['industry', collateral.industries],
    ['region', collateral.regions],
  ] as const) {
    note(
      count > 0 && typed.factors[factor] === undefined,
      ['collateral', 'factors', factor],
      `is not given, so loans in one ${factor} are no more correlated than others`,
    );
  }
  note(
    grades.length > 0 && obligors.every(({ grade }) => grade === null),
    ['collateral', 'migration'],
    'moves no loan: none has a grade',
  );
  for (const field of ['step_up_year', 'payment_shock'] as const) {
    note(
      typed.mortgages?.[field] !== undefined && obligors.every(({ stepUp }) => stepUp === 0),
      ['collateral', 'mortgages', field],
      'has no effect: no loan has a step_up',
    );
  }
  note(
    (typed.mortgages?.step_up_year ?? 0) > maturity,
    ['collateral', 'mortgages', 'step_up_year'],
    'is after maturity, so no coupon steps up',
  );
  note(
    (typed.ramp_up?.years ?? 0) >= maturity,
    ['collateral', 'ramp_up', 'years'],
    'reaches maturity, so that capital is never invested',
  );

  const inner = Object.entries(pools).map(([name, book]) => ({ book, path: ['pools', name] }));
  for (const { book, path } of [{ book: typed, path: ['collateral'] }, ...inner]) {
    note(
      book.cross_subordination === true && (book.holdings?.length ?? 0) < 2,
      [...path, 'cross_subordination'],
      'has no effect with fewer than two holdings',
    );
  }
  for (const { book, path } of inner) {
    const rows = [...(book.loans ?? []), ...(book.holdings ?? [])];
    note(
      rows.some(({ coupon, spread }) => (coupon ?? spread) !== undefined),
      path,
      'has coupons, which have no effect: an inner pool passes on losses only',
    );
  }

  rules.forEach((each, place) => {
    const at = (field: string): FieldPath => ['rules', place, field];
    if (each.rule === 'oc-test') {
      note(
        each.ccc_value !== undefined && !grades.some(isCcc),
        at('ccc_value'),
        'has no effect: no grade of a migration matrix starts with CCC or Caa',
      );
      note(
        each.defaulted_value !== undefined && recoveryTiming[0] === 1,
        at('defaulted_value'),
        'has no effect: without a recovery_timing, recoveries arrive at once',
      );
    } else if (each.rule === 'interest') {
      note(
        each.on === 'closing' &&
          !rules.slice(0, place).some(({ rule }) => rule === 'allocate-losses'),
        at('on'),
        'has no effect: no allocate-losses rule comes before it',
      );
    } else if (each.rule === 'reinvest') {
      note(
        (each.until ?? maturity) < 1 / frequency,
        at('until'),
        "is before the first period's end, so nothing is reinvested",
      );
    }
  });
  return notices;
}
