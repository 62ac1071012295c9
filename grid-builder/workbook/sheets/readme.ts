import type { Worksheet } from 'exceljs';
import type { Model } from '../../../src/credit/models';
import { MODEL_RULES } from '../../../src/risk/models/rules';
import { ERROR_LIMIT_TEXT, RATING_NOTE } from '../messages';
import { returnWithoutCoupon } from '../notes';
import { type Contents, Page } from '../page';
import { LOOK } from '../style';
import { factCell } from './model-data';

type Sections = Record<string, Record<string, string>>;

const guide = (models: readonly Model[]): Sections => ({
  Purpose: {
    'What it gives':
      "The Value-at-Risk of a CDO or CLO tranche's holding return, as a share of its notional. It reads a precomputed table with plain formulas: no macros, no add-in, no network.",
    'The rating': RATING_NOTE,
  },
  Workflow: {
    'One tranche': 'Fill in the yellow cells of Inputs and read Outputs.',
    'A portfolio': 'Type your positions into Holdings, or paste them there as values.',
    'The overview': 'Simplified_Table has four ratings by nine tranches, under each model.',
    'A review':
      'Assumptions lists all that built the table. Lookup_Helper shows every step from Inputs to Outputs. Model_Data checks the table.',
    'A refresh':
      'Run "tranchevar build --out DIR" and open the new tranchevar.xlsx. On its Raw_Import sheet, select all cells with the corner button and copy. Paste at A1 of Raw_Import here. Do not delete the sheet, and do not use grid.csv, which has other columns.',
  },
  Limits: {
    Interpolation: `Between nodes, the return quantile and the annuity are interpolated linearly; the cap and the fallback come afterwards. The status says Check where the error may exceed ${ERROR_LIMIT_TEXT}: confirm those with the add-in or the command line. Nothing is extrapolated.`,
    'The models': models.map((model) => MODEL_RULES[model].summary).join(' '),
    'The fallback':
      'Where a tranche is likely to be wiped out early (its annuity is below θ), the final VaR is the loss VaR. The final VaR jumps at that border.',
    'Expected return': `It is over the risk-free rate, and there is none under the fallback. Without a coupon in the build, its meaning depends on the model. ${returnWithoutCoupon(models)}`,
  },
});

const TERMS: Sections = {
  "The build's terms, which hold for every tranche": {
    Price: "No VaR exceeds the build's price: no one loses more than a note is worth.",
    'Excess spread':
      'Interest that a CLO diverts to protect its notes. If the build has any, a look-up first moves the slice up by that much for each year to maturity. Its top stops at 100%, and equity (attachment 0%) stays. The rows of Raw_Import and grid.csv are before that move: they have no excess spread.',
    "A note's own terms":
      "Its own coupon and price change a note's VaR, and the table cannot apply them. A row of Holdings that has either gets no VaR: use the add-in or the command line.",
  },
};

const MEASURED = [
  'sampled',
  'unflagged',
  'largest_unflagged',
  'mean_flagged',
  'largest_flagged',
  'grid_error',
] as const;
const TEXT_WIDTH = 105;

export function writeReadme(sheet: Worksheet, { table, facts }: Contents): void {
  const page = new Page(sheet, 'tranchevar: Value-at-Risk of tranches', [31, TEXT_WIDTH], facts);
  let row = 4;
  const write = (sections: Sections): void => {
    for (const [title, topics] of Object.entries(sections)) {
      page.section(row++, title, 2);
      for (const [topic, text] of Object.entries(topics)) {
        const lines = Math.ceil(text.length / TEXT_WIDTH);
        page.row(
          row++,
          [
            [topic, LOOK.text],
            [text, LOOK.text],
          ],
          5 + 15 * lines,
        );
      }
    }
  };
  write(guide(table.models));
  page.section(row++, 'Measured error of the final VaR against the full grid, in % of notional', 2);
  for (const name of MEASURED) {
    page.row(row++, [[facts[name].label, LOOK.text], factCell(facts, name, LOOK.text)]);
  }
  write(TERMS);
}
