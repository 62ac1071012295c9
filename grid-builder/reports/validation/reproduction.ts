/** The report's printed figures beside ours. */
import { PRESETS } from '../../../src/credit/presets';
import { SUMMARY_BUCKETS, SUMMARY_TRANCHES } from '../../../src/grid/summary-table';
import { computeRisk } from '../../../src/risk/engine';
import { formatSlice, percent } from '../../../src/risk/format';
import { html, table } from '../../../src/report/html';
import { REPORT_SPREADS, REPORT_VARS } from './report-values';
import { atMost, request, type Section } from './section';

export function reproduction(): Section {
  const { assumptions } = PRESETS.report;
  const ours = SUMMARY_BUCKETS.map(({ rating }) =>
    computeRisk(SUMMARY_TRANCHES.map((tranche) => request(rating, tranche, assumptions))).map(
      (result) => result.final_var_97_1y,
    ),
  );
  const gaps = ours.flatMap((row, r) =>
    row.map((value, c) => 100 * Math.abs(value - REPORT_VARS[r][c])),
  );
  const spreads = REPORT_SPREADS.map((printed) => ({
    ...printed,
    ours: computeRisk([request(printed.rating, printed, assumptions)])[0].fair_spread_bp ?? NaN,
  }));
  const spreadMisses = spreads.filter(
    ({ bp, ours, digit }) => !(Math.abs(ours - bp) <= Math.max(digit / 2, 0.001 * bp)),
  );

  return {
    title: "The report's tables beside ours",
    body: [
      html`<p>Computed with the preset "report", whatever the assumptions of this run. The report sampled 5,000 paths, which leaves up to 2 points of noise in its VaRs.</p>`,
      table(
        [
          [
            'Pool',
            '',
            ...SUMMARY_TRANCHES.map(
              (tranche) => html`${formatSlice(tranche)}<br />${tranche.maturity} y`,
            ),
          ],
          ...SUMMARY_BUCKETS.flatMap(({ label }, row) => [
            [label, 'report', ...REPORT_VARS[row].map((value) => percent(value))],
            ['', 'ours', ...ours[row].map((value) => percent(value))],
          ]),
        ],
        { leftAligned: 2 },
      ),
      table([
        ['Pool', 'Tranche', 'Years', "Report's spread, bp", 'Ours'],
        ...spreads.map((each) => [
          each.rating,
          formatSlice(each),
          each.maturity,
          each.bp,
          each.ours.toFixed(2),
        ]),
      ]),
    ],
    checks: [
      atMost("Largest gap to the report's 36 VaRs", Math.max(...gaps), 2.5, 'points'),
      atMost(
        "The report's VaRs over 0.5 points from ours",
        gaps.filter((gap) => gap > 0.5).length,
        16,
        'cells',
      ),
      atMost(
        "The report's spreads missed, beyond its digits and 0.1%",
        spreadMisses.length,
        0,
        'spreads',
      ),
    ],
  };
}
