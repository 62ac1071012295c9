import { UNIT_MEANINGS, unitsOf } from '../../src/credit/figure';
import { mispricing } from '../../src/structuring/mispricing';
import { MISPRICING_FIGURES } from '../../src/deals/outputs';
import { parseSecuritisation } from '../../src/structuring/input/mispricing';
import { figureTable } from '../reports/figure-text';
import { type Flags, typedFlag } from '../cli/flags';
import { print, printJson, printTable, warn } from '../cli/terminal';

export function run(flags: Flags): void {
  const deal = parseSecuritisation((name) => typedFlag(flags, name));
  const result = mispricing(deal);
  const warnings = result.tranches.flatMap(({ rating, attainable, meets_target }) =>
    !attainable
      ? `${rating}: rating unattainable. Even the thinnest tranche below the senior ones would miss its limit.`
      : meets_target
        ? []
        : `${rating}: at this face it misses the rating's limit, but is still priced as ${rating}.`,
  );

  if (flags.json) {
    const units = {
      ...unitsOf(MISPRICING_FIGURES),
      total_gain: UNIT_MEANINGS.money,
      equity_value: UNIT_MEANINGS.money,
    };
    printJson({ rated_by: deal.ratedBy, ...result, warnings, units });
  } else {
    const collateral = deal.bonds ? `${deal.bonds.count} bonds` : "one firm's assets";
    print(
      `Tranches of ${collateral} worth 100, ${deal.maturity} years, rated by ${deal.ratedBy.toUpperCase()}\n`,
    );
    printTable(figureTable(MISPRICING_FIGURES, 'Rating', result.tranches, ({ rating }) => rating));
    print(
      `\nSold at rating-implied yields, they fetch ${result.total_gain.toFixed(2)} more than they are worth. The equity is worth ${result.equity_value.toFixed(2)}.`,
    );
  }
  warnings.forEach(warn);
}
