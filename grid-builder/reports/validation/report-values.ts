/**
 * Figures printed in Mutikainen, Niinistö, Pallonen and Salonen, "Modelling the Risks of
 * Collateralized Debt Obligations" (2026). They go with the preset `report`.
 */

/** Table 18: final VaRs, by SUMMARY_BUCKETS and SUMMARY_TRANCHES. */
export const REPORT_VARS = [
  [0.0357, 0.0748, 0.1209, 0.033, 0.0727, 0.1189, 0.033, 0.0727, 0.1189],
  [0.0699, 0.1219, 0.1828, 0.0473, 0.104, 0.1701, 0.0473, 0.104, 0.1701],
  [0.6723, 0.757, 0.7185, 0.0511, 0.1288, 0.6056, 0.0505, 0.111, 0.1817],
  [1, 1, 1, 0.576, 0.7573, 0.9877, 0.2179, 0.4795, 0.7846],
];

/** Tables 8 and 11: fair spreads in bp, and the unit of the last digit printed. */
export const REPORT_SPREADS = [
  { rating: 'AA', maturity: 5.5, attach: 0, detach: 0.1, bp: 10.03, digit: 0.01 },
  { rating: 'BBB', maturity: 5.5, attach: 0, detach: 0.1, bp: 71.39, digit: 0.01 },
  { rating: 'B', maturity: 5.5, attach: 0, detach: 0.1, bp: 2483.62, digit: 0.01 },
  { rating: 'B', maturity: 5.5, attach: 0.14, detach: 0.18, bp: 0.03, digit: 0.01 },
  { rating: 'B', maturity: 9, attach: 0.14, detach: 0.18, bp: 37.26, digit: 0.01 },
  { rating: 'CCC', maturity: 5.5, attach: 0, detach: 0.1, bp: 1850000, digit: 10000 },
  { rating: 'CCC', maturity: 5.5, attach: 0.14, detach: 0.18, bp: 11141.42, digit: 0.01 },
] as const;
