import type { Worksheet } from 'exceljs';
import { ERROR_LIMIT_TEXT, RATING_NOTE } from '../messages';
import { type Contents, Page } from '../page';
import { LOOK } from '../style';
import { factCell } from './model-data';

const TEXT: Record<string, Record<string, string>> = {
  Purpose: {
    'What it gives':
      "The Value-at-Risk of a CDO or CLO tranche's holding return, as a share of its notional. It reads a precomputed table with plain formulas: no macros, no add-in, no network.",
    'The rating': RATING_NOTE,
  },
  Workflow: {
    'One tranche': 'Fill in the yellow cells of Inputs and read Outputs.',
    'A portfolio': 'Type your positions into Holdings, or paste them there as values.',
    'The overview': 'Simplified_Table has four ratings by nine tranches, under both models.',
    'A review':
      'Assumptions lists all that built the table. Lookup_Helper shows every step from Inputs to Outputs. Model_Data checks the table.',
    'A refresh':
      'Run "tranchevar build --out DIR" and open the new tranchevar.xlsx. On its Raw_Import sheet, select all cells with the corner button and copy. Paste at A1 of Raw_Import here. Do not delete the sheet, and do not use grid.csv, which has other columns.',
  },
  Limits: {
    Interpolation: `Between nodes, the return quantile and the annuity are interpolated linearly; the cap and the fallback come afterwards. The status says Check where the error may exceed ${ERROR_LIMIT_TEXT}: confirm those with the add-in or the command line. Nothing is extrapolated.`,
    'Two models':
      "The published model follows the source report and prices without correlation, which understates mezzanine risk. The correlated model keeps it, and is tranchevar's own extension.",
    'The fallback':
      'Where a tranche is likely to be wiped out early (its annuity is below θ), the final VaR is the loss VaR. The final VaR jumps at that border.',
    'Expected return':
      'At the fair spread it is no forecast: 0 in the correlated model, and an artefact in the published one. There is none under the fallback.',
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

export function writeReadme(sheet: Worksheet, { facts }: Contents): void {
  const page = new Page(sheet, 'tranchevar: Value-at-Risk of tranches', [31, TEXT_WIDTH], facts);
  let row = 4;
  for (const [title, topics] of Object.entries(TEXT)) {
    page.section(row++, title, 2);
    for (const [topic, text] of Object.entries(topics)) {
      const height = 5 + 15 * Math.ceil(text.length / TEXT_WIDTH);
      page.row(row++, [[topic, LOOK.text]], height);
      page.put(row - 1, 2, [[text, LOOK.text]]);
    }
  }
  page.section(row++, 'Measured error of the final VaR against the full grid, in % of notional', 2);
  for (const name of MEASURED) {
    page.row(row++, [[facts[name].label, LOOK.text], factCell(facts, name, LOOK.text)]);
  }
}
