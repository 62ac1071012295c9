import { formatQuantity } from '../../src/credit/quantity';
import { analyseRating } from '../../src/pricing/analyse-rating';
import { RATING_FIGURES } from '../../src/pricing/outputs';
import { percent } from '../../src/risk/format';
import type { Flags } from '../cli/flags';
import { openFlagTable, readPricing } from '../cli/read-pricing';
import { print, printJson, printTable, warn } from '../cli/terminal';
import { figureTable } from '../../src/report/figure-text';
import { describeSetup } from '../reports/pricing-text';

export async function run(flags: Flags): Promise<void> {
  const curves = await openFlagTable(flags, 'default-curves');
  const result = analyseRating(await readPricing(flags), flags.attach, curves);
  result.warnings.forEach(warn);
  if (flags.json) return printJson(result);

  print(`Attachment ${formatQuantity(result.attach, 'fraction')}, ${describeSetup(result)}`);
  print(
    `Implied rating ${result.implied_rating}, at a tranche PD of ${percent(result.tranche_pd, 3)}\n`,
  );
  printTable(figureTable(RATING_FIGURES, 'Rating', result.ratings, ({ rating }) => rating));
  print(`\n${result.basis}`);
}
