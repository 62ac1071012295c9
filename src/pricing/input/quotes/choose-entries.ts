/** A table may quote several tenors, dates or indices. A calibration takes one of each. */
import { advice, option } from '../../../credit/advice';
import { InputError } from '../../../credit/input-error';
import { describeRows } from '../../../input/table/sheet';
import { listOf, quote } from '../../../input/typed-value';
import { measureIn, NO_QUOTE, tenorIn } from './labels';
import type { Entry } from './layouts';

/** In years. An index rolls twice a year, so its 5Y has 4.75 to 5.25 years left while it is the latest. */
const TENOR_SLACK = 0.5;
const MOST_LABELS_SHOWN = 8;

/** `maturity` is in years. `wanted` are the values of the option quotes-for. */
export function chooseEntries(
  all: readonly Entry[],
  maturity: number,
  wanted: readonly string[],
  remark: (text: string) => void,
): Entry[] {
  // The layouts have already passed over such headings, unless the user chose one.
  const otherFigures = ({ labels }: Entry): string[] =>
    labels.slice(1).filter((label) => NO_QUOTE.test(label));
  const others = all.flatMap(otherFigures);
  if (others.length > 0) remark(`did not read ${describeLabels(others)}, which is no quote.`);
  const entries = wanted.reduce(
    withLabel,
    all.filter((entry) => otherFigures(entry).length === 0),
  );

  const tenors = [...new Set(entries.flatMap((entry) => tenorOf(entry) ?? []))];
  if (tenors.length === 0) return entries;
  const distance = (tenor: number): number => Math.abs(tenor - maturity);
  const [nearest] = tenors.toSorted((a, b) => distance(a) - distance(b));
  const years = `maturity is ${Number(maturity.toFixed(2))} years`;
  const isNear = distance(nearest) < TENOR_SLACK;
  if (tenors.length === 1) {
    if (!isNear) remark(`the quotes are for ${describeTenor(nearest)}, but ${years}.`);
    return entries;
  }
  if (!isNear) {
    throw new InputError(
      `the quotes are for ${listOf(tenors.map(describeTenor))}, but ${years}.`,
      advice`Change the maturity, or choose a tenor with ${option('quotes-for', describeTenor(nearest))}.`,
    );
  }
  refuseMissingTenors(entries);
  const rest = tenors.filter((tenor) => tenor !== nearest).map(describeTenor);
  remark(`read the ${describeTenor(nearest)} quotes, since ${years}, and not ${listOf(rest)}.`);
  return entries.filter((entry) => [nearest, null].includes(tenorOf(entry)));
}

/** For several entries that would each give the same figure of one tranche. */
export function quotedTwice(tranche: string, rivals: readonly Entry[]): InputError {
  const distinct = rivals.flatMap(({ labels }) =>
    labels.filter((label, at) => label !== rivals[0].labels[at]),
  );
  const problem = `the tranche from ${tranche} is quoted twice`;
  if (distinct.length === 0)
    return new InputError(`${problem}.`, 'Keep one quote, or add a column for the tenor or date.');
  const own = rivals[0].labels.filter((label) =>
    rivals.some((each) => !each.labels.includes(label)),
  );
  return new InputError(
    `${problem} or more, for ${describeLabels([...own, ...distinct])}.`,
    advice`Choose one, as in ${option('quotes-for', JSON.stringify(distinct.at(-1)))}.`,
  );
}

function withLabel(entries: readonly Entry[], wanted: string): Entry[] {
  const words = (text: string): string =>
    ` ${text
      .toLowerCase()
      .match(/[\p{L}\d]+/gu)
      ?.join(' ')} `;
  const tenor = /^[\d.,\s]+[a-z]+$/i.test(wanted) ? tenorIn(wanted) : null;
  const tests: ((entry: Entry) => boolean)[] = [
    (entry) => tenor !== null && tenorOf(entry) === tenor,
    ({ labels }) => labels.some((label) => words(label) === words(wanted)),
    ({ labels }) => labels.some((label) => words(label).includes(words(wanted))),
  ];
  const matches = tests.find((test) => entries.some(test));
  if (!matches) {
    throw new InputError(
      advice`${option('quotes-for')} ${quote(wanted)} is no label of the quotes.`,
      `Use ${describeLabels(entries.flatMap(({ labels }) => labels.toReversed()))}.`,
    );
  }
  // The choice of a spread says nothing of the upfronts, nor the other way round.
  const measure = measureIn(wanted);
  return entries.filter((entry) => matches(entry) || (measure && entry.measure !== measure));
}

function tenorOf({ labels }: Entry): number | null {
  return labels.map(tenorIn).find((tenor) => tenor !== null) ?? null;
}

/** A column such as "Coupon" serves every tenor of its row, but a row must have some. */
function refuseMissingTenors(entries: readonly Entry[]): void {
  const dated = new Set(entries.filter((each) => tenorOf(each) !== null).map(({ row }) => row));
  const rows = entries.filter(({ row, value }) => value !== null && !dated.has(row));
  if (rows.length === 0) return;
  throw new InputError(
    `${describeRows([...new Set(rows.map(({ row }) => row))])}: the tenor is blank or unknown.`,
    'Give one such as 5Y on every row.',
  );
}

function describeTenor(years: number): string {
  return years < 1 ? `${Math.round(12 * years)}M` : `${years}Y`;
}

function describeLabels(labels: readonly string[]): string {
  const names = [...new Set(labels)].map(quote);
  const unshown = names.length - MOST_LABELS_SHOWN;
  return listOf([
    ...names.slice(0, MOST_LABELS_SHOWN),
    ...(unshown > 0 ? [`${unshown} more`] : []),
  ]);
}
