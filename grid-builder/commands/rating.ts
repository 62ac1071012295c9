import { unitsOf } from '../../src/credit/figure';
import { formatQuantity } from '../../src/credit/quantity';
import { DEFAULT_CURVES, toDefaultCurves } from '../../src/pricing/input/default-curves';
import { parseAttachment } from '../../src/pricing/input/pricing';
import { noticesOf } from '../../src/input/table/reading';
import { PRICE_FIGURES, RATING_FIGURES } from '../../src/pricing/outputs';
import { maturityOf } from '../../src/pricing/price';
import {
  type DefaultCurves,
  ratingMeasures,
  SHIPPED_CURVES,
} from '../../src/pricing/rating-measures';
import { percent } from '../../src/risk/format';
import { figureTable } from '../reports/figure-text';
import type { Flags } from '../cli/flags';
import { describeSetup, provenanceOf, readPricing } from '../cli/read-pricing';
import { readTableFile } from '../io/table-file';
import { print, printJson, printTable, warn } from '../cli/terminal';

export async function run(flags: Flags): Promise<void> {
  const attach = parseAttachment(flags.attach);
  const path = flags.defaultCurves as string | undefined;
  const curves = path === undefined ? SHIPPED_CURVES : await readCurves(path);
  const setup = await readPricing(flags);
  const measures = ratingMeasures(setup.pool, attach, maturityOf(setup), curves);
  const basis = `Indicative, and no agency's rating. The limits are from ${path ?? "S&P's default curves for corporate assets, not for tranches"}.`;

  if (flags.json) {
    const units = unitsOf({ tranche_pd: PRICE_FIGURES.tranche_pd }, RATING_FIGURES);
    printJson({ attach, ...provenanceOf(setup), ...measures, basis, units });
  } else {
    print(`Attachment ${formatQuantity(attach, 'fraction')}, ${describeSetup(setup)}`);
    print(
      `Implied rating ${measures.implied_rating}, at a tranche PD of ${percent(measures.tranche_pd, 3)}\n`,
    );
    printTable(figureTable(RATING_FIGURES, 'Rating', measures.ratings, ({ rating }) => rating));
    print(`\n${basis}`);
  }
  measures.warnings.forEach(warn);
}

async function readCurves(path: string): Promise<DefaultCurves> {
  const table = await readTableFile(path, DEFAULT_CURVES);
  noticesOf(table.reading).forEach(warn);
  return toDefaultCurves(table);
}
