import { InputError } from '../credit/input-error';
import { analyseDeal, type DealReport } from '../deals/analyse-deal';
import { type Stress, STRESSES } from '../deals/deal';
import { checkDealFile, toDeal } from '../deals/input/deal';
import type { RunOptions } from '../deals/input/run-options';
import type { DealInput } from '../deals/input/schema';
import { withTape } from '../deals/input/taped-loans';
import { parseChoice } from '../input/typed-value';
import { inLibraryTerms } from './errors';
import { type GridOptions, settingsFrom } from './options';
import { type TableInput, tableSource } from './tables';

export type { DealInput, DealReport };

export type DealOptions = RunOptions &
  Pick<GridOptions, 'grid' | 'config' | 'pd' | 'spread_volatility' | 'confidence'> & {
    /** Of a mortgage deal. */
    readonly stress?: Stress;
    /** Loans to add to the collateral's. It stands for the file that `collateral.tape` names. */
    readonly tape?: TableInput;
  };

/**
 * Each tranche's PD, expected loss, value, IRR and one-year VaR through a deal's waterfall: what
 * `tranchevar deal --json` prints. The deal has the fields of a deal file. Any row or column of a
 * tape that was not read leads the `warnings`.
 *
 * @example
 * ```js
 * import { dealRisk } from 'tranchevar';
 *
 * const deal = {
 *   format_version: 1,
 *   maturity: 3,
 *   collateral: {
 *     loans: [{ count: 50, rating: 'B' }],
 *     recovery: '40%',
 *     coupon: '6%',
 *     factors: { global: '20%' },
 *   },
 *   tranches: [
 *     { name: 'Senior', size: '80%', coupon: '2%' },
 *     { name: 'Equity', size: '20%' },
 *   ],
 * };
 * const report = await dealRisk(deal, { paths: 2000, var: false });
 * report.tranches[0].attach; // => 0.2
 * ```
 */
export function dealRisk(deal: DealInput, options: DealOptions = {}): Promise<DealReport> {
  return inLibraryTerms(() => {
    const { paths, seed, var: withVar, defaults, stress: named, tape, ...assumed } = options;
    const { assumptions } = settingsFrom(assumed);
    const stress = named === undefined ? null : parseChoice('stress', named, STRESSES);
    const file = checkDealFile(deal);
    if (file.collateral.tape !== undefined && tape === undefined) {
      throw new InputError(
        'collateral.tape names a file, and the library reads none.',
        'Give its content as the option tape.',
      );
    }
    const notices: string[] = [];
    const whole =
      tape === undefined
        ? file
        : withTape(file, tableSource('tape', tape), assumptions, (notice) => notices.push(notice));
    const run = { assumptions, stress, paths, seed, defaults, var: withVar };
    const { report } = analyseDeal({ deal: toDeal(whole, assumptions, stress), ...run });
    return { ...report, warnings: [...notices, ...report.warnings] };
  });
}
