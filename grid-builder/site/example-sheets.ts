/** What the example workbook holds. Inputs are on the left from row 4, and formulas to their right. */
import type { FormulaName } from '../../src/formulas';

export interface Example {
  readonly title: string;
  readonly name: FormulaName;
  readonly arguments: string;
  /** Of its result. */
  readonly shape?: readonly [rows: number, columns: number];
  readonly format?: string;
}

export interface ExampleSheet {
  readonly name: string;
  readonly intro: string;
  /** Text that ends in % becomes a number shown so. A row of one cell is a heading. */
  readonly inputs: readonly (readonly (string | number)[])[];
  readonly examples: readonly Example[];
}

export const EXAMPLE_SHEETS: readonly ExampleSheet[] = [
  {
    name: 'Pricing',
    intro: "Hull and White's (2004) example: a mezzanine tranche on 100 equal names.",
    inputs: [
      ['Tranche'],
      ['pool', 'hazard 1%'],
      ['maturity', 5],
      ['attach', '3%'],
      ['detach', '6%'],
      [],
      ['Options'],
      ['loans', 100],
      ['recovery', '40%'],
      ['correlation', '30%'],
      ['rate', '5%'],
    ],
    examples: [
      {
        title: 'Fair spread, bp',
        name: 'TRANCHEPRICE',
        arguments: 'B5,B6,B7,B8,"fair_spread_bp",A11:B14',
        format: '0.00',
      },
      {
        title: 'Indicative rating',
        name: 'TRANCHERATING',
        arguments: 'B5,B6,B7,"implied_rating",A11:B13',
      },
      {
        title: 'Sensitivities of 1,000,000',
        name: 'TRANCHEGREEKS',
        arguments: 'B5,B6,B7,B8,"all",A11:B14',
        shape: [9, 3],
        format: '#,##0.00',
      },
      {
        title: 'Every output',
        name: 'TRANCHEPRICE',
        arguments: 'B5,B6,B7,B8,"all",A11:B14',
        shape: [15, 3],
        format: '0.0000',
      },
    ],
  },
  {
    name: 'Calibration',
    intro:
      'Five-year iTraxx mid quotes, from Table 6.3 of de Servigny and Jobst (2007). The pool and the rate are assumed.',
    inputs: [
      ['attach', 'detach', 'spread, bp', 'upfront'],
      ['0%', '3%', 500, '25.9%'],
      ['3%', '6%', 71],
      ['6%', '9%', 22],
      ['9%', '12%', 11.5],
      ['12%', '22%', 4.5],
      [],
      ['Options'],
      ['loans', 125],
      ['recovery', '40%'],
      ['rate', '3.5%'],
    ],
    examples: [
      {
        title: 'Implied correlations',
        name: 'BASECORRELATION',
        arguments: '"cds 35",5,A5:D9,A12:B14',
        shape: [6, 5],
        format: '0.00%',
      },
    ],
  },
  {
    name: 'Sizing',
    intro: 'How thick the junior of a blended fund must be, after Ben Slimane et al. (2025).',
    inputs: [
      ['Fund'],
      ['pool', 'cumulative-pd 11.61%'],
      ['maturity', 10],
      ['senior EL', '0.072%'],
      [],
      ['Options'],
      ['loans', 100],
      ['recovery', '40%'],
      ['correlation', '80%'],
    ],
    examples: [
      {
        title: 'Senior attachment',
        name: 'TRANCHESIZE',
        arguments: 'B5,B6,B7,"attach",A10:B12',
        format: '0.000%',
      },
      {
        title: 'Every output',
        name: 'TRANCHESIZE',
        arguments: 'B5,B6,B7,"all",A10:B12',
        shape: [7, 3],
        format: '0.00000',
      },
    ],
  },
  {
    name: 'Deal',
    intro: 'A made-up CLO with coverage tests.',
    inputs: [
      ['Terms'],
      ['maturity', 6],
      ['rate', '3%'],
      ['paths', 20_000],
      ['collateral.spread', '3.8%'],
      ['collateral.recovery', '60%'],
      ['collateral.factors.global', '20%'],
      [],
      ['Loans'],
      ['count', 'notional', 'rating'],
      [30, 1, 'BB-'],
      [70, 1, 'B'],
      [],
      ['Tranches'],
      ['name', 'size', 'spread'],
      ['A', '70%', '1.4%'],
      ['B', '18%', '3.5%'],
      ['Equity', '12%'],
      [],
      ['Rules'],
      ['fee', 'rate=0.4%'],
      ['interest', 'tranches=A'],
      ['oc-test', 'tranche=A; trigger=128%'],
      ['interest', 'tranches=B; deferrable=true'],
      ['oc-test', 'tranche=B; trigger=107%'],
      ['reinvest', 'until=3'],
      ['redeem', ''],
    ],
    examples: [
      {
        title: 'Each tranche',
        name: 'DEALRISK',
        arguments: 'A5:B10,A13:C15,A18:C21,A24:B30',
        shape: [23, 4],
        format: '0.0000',
      },
    ],
  },
];
