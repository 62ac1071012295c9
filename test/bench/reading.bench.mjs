import { createRequire } from 'node:module';
import { median, report } from './measure.mjs';

const require = createRequire(import.meta.url);
const { DEFAULT_ASSUMPTIONS } = require('../../dist/src/credit/assumptions.js');
const { readTape } = require('../../dist/src/input/tape/read-tape.js');
const { tableSource } = require('../../dist/src/library/tables.js');

const LOANS_IN_SECTION = 10;

const plainTape = (rows) => [
  'obligor,notional,rating',
  ...Array.from({ length: rows }, (_, loan) => `Borrower ${Math.floor(loan / 10)},${1e6 + loan},B`),
];

/** It calls on every guess: stacked headings, sections, subtotals, cash, and securities' names. */
function printedReport(rows) {
  const sections = Array.from({ length: rows / LOANS_IN_SECTION }, (_, issuer) => [
    `Section ${issuer},,,`,
    ...Array.from(
      { length: LOANS_IN_SECTION },
      (_, loan) =>
        `Heron ${issuer} Inc 5.${loan}% 01/15/30,"1,000,000.00",${loan ? 'B/B2' : '***'},99`,
    ),
    `Total section ${issuer},"10,000,000.00",,`,
    'USD cash,100.00,,',
  ]);
  return [
    'Security,Principal,Composite,Market',
    'Description,Balance,Rating,Price',
    ...sections.flat(),
  ];
}

/** CPU time, which other processes disturb less than the clock. The first run warms up. */
function cpuMilliseconds(lines) {
  const text = lines.join('\n');
  const runs = Array.from({ length: 6 }, () => {
    const start = process.cpuUsage();
    readTape(tableSource('tape', text), DEFAULT_ASSUMPTIONS);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return median(runs.slice(1));
}

export default function () {
  for (const [name, write] of [
    ['A plain tape', plainTape],
    ['A printed report', printedReport],
  ]) {
    const [large, small] = [30_000, 3000].map((rows) => cpuMilliseconds(write(rows)));
    report(`${name} of 3,000 loans, CPU time`, small, 'ms');
    report('  30,000 loans against that', large / small, '×', 'at most 12');
  }
}
