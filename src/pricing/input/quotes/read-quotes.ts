/** Tranche quotes from a table, in any of its layouts. */
import { type Advice, advice, option, word } from '../../../credit/advice';
import { InputError, locating, wording } from '../../../credit/input-error';
import { formatQuantity } from '../../../credit/quantity';
import { parseQuantity } from '../../../input/numbers';
import { parseSlice } from '../../../input/query';
import { noticesOf } from '../../../input/table/reading';
import { RowProblems } from '../../../input/table/row-problems';
import { type TableSource, typedOnce } from '../../../input/table/source';
import { groupBy } from '../../../maths/arrays';
import { formatSlice } from '../../../risk/format';
import type { Quote } from '../../calibration';
import type { Slice } from '../../tranche-losses';
import { keepsNumbers, type Written } from '../bare-percents';
import { chooseEntries, quotedTwice } from './choose-entries';
import { type Measure, sideIn } from './labels';
import { type Entry, readEntries } from './layouts';
import { hasBarePercents, withPointSigns, withValueSigns } from './units';

/** The quotes for a maturity in years, by rising attachment, and how they were read. */
export type QuoteReader = (maturity: number) => { quotes: Quote[]; notices: string[] };

type Remark = (text: Advice) => void;
type Sliced = Entry & { readonly slice: Slice };

const EQUITY_RUNNING = option('equity-running', '500');
const RUNNING_SPREAD = { unit: 'bp', min: 0, max: 100_000 } as const;
/** "25.9% + 500bp" */
const UPFRONT_PLUS_RUNNING = /^(-?[\d.,]+ ?%)\s*\+\s*([\d.,]+(?: ?bps?)?)$/i;
/** "70/72" or "25.5/26.3%" */
const BID_AND_ASK = /^(-?\d+(?:\.\d+)?) ?(?:%|bps?)? ?\/ ?(-?\d+(?:\.\d+)?) ?(%|bps?)?$/i;

export function quotesIn(source: TableSource): QuoteReader {
  return (maturity) => {
    const { entries, reading } = readEntries(source);
    const { quotes, notices } = toQuotes(entries, { ...source, name: reading.source }, maturity);
    return { quotes, notices: [...noticesOf(reading), ...notices] };
  };
}

export function toQuotes(
  all: readonly Entry[],
  source: TableSource,
  maturity: number,
): ReturnType<QuoteReader> {
  const notices = new Set<string>();
  const remark: Remark = (text) => notices.add(`${source.name}: ${word(text, source.spelling)}`);
  const inSource = <Result>(read: () => Result): Result =>
    wording(source.spelling, () => locating(source.name, read));

  const guesses = !inSource(() => keepsNumbers(source));
  const chosen = inSource(() => {
    const entries = chooseEntries(all, maturity, source.typed('quotes-for'), remark);
    return guesses ? withPointSigns(entries, remark) : entries;
  });
  const sliced = withSlices(chosen.flatMap(splitPair), source.name);
  const quotes = inSource(() => {
    const measured = withEquityRunning(sliced, typedOnce(source, 'equity-running'));
    const entries = withValueSigns(
      measured,
      { amongPercents: hasBarePercents(all), guesses },
      remark,
    );
    const read = [...groupBy(entries, ({ slice }) => `${slice.attach} ${slice.detach}`).values()]
      .flatMap((tranche) => toQuote(tranche, remark))
      .sort((a, b) => a.attach - b.attach || a.detach - b.detach);
    if (read.length === 0) throw new InputError('there are no quotes.', 'Fill in the spreads.');
    checkEquity(read, entries, remark);
    return read;
  });
  return { quotes, notices: [...notices] };
}

function splitPair(entry: Entry): Entry[] {
  const [, bid, ask, unit] = BID_AND_ASK.exec(String(entry.value)) ?? [];
  if (bid) {
    return Object.entries({ bid, ask }).map(([side, digits]) => ({
      ...entry,
      value: unit ? digits + unit : Number(digits),
      labels: [...entry.labels, side],
    }));
  }
  const [, upfront, spread] = UPFRONT_PLUS_RUNNING.exec(String(entry.value)) ?? [];
  if (!upfront) return [entry];
  return [
    { ...entry, measure: 'upfront', value: upfront },
    { ...entry, measure: 'spread', value: spread },
  ];
}

function withSlices(entries: readonly Entry[], source: string): Sliced[] {
  const problems = new RowProblems(source);
  const sliced = entries.flatMap((entry) => {
    if (problems.has(entry.row)) return [];
    return problems.attempt(entry.row, null, () => ({ ...entry, slice: parseSlice(entry) })) ?? [];
  });
  problems.throwIfAny();
  return sliced;
}

/** The market quotes an equity tranche by its upfront, and often leaves the running spread unsaid. */
function withEquityRunning(entries: readonly Sliced[], running: string | undefined): Sliced[] {
  if (running === undefined) return [...entries];
  const value = `${parseQuantity('equity-running', running, RUNNING_SPREAD)}bp`;
  const equity = entries.filter(({ slice, value }) => slice.attach === 0 && value !== null);
  const measures = new Set(equity.map(({ measure }) => measure === 'upfront'));
  if (measures.size !== 1) {
    throw new InputError(
      advice`${option('equity-running')} needs a tranche from 0% whose only quote is its upfront.`,
      'Leave it out.',
    );
  }
  return [
    ...entries.filter(({ slice }) => slice.attach > 0),
    // A heading's "bp" speaks of the other tranches.
    ...equity.map((entry): Sliced => ({
      ...entry,
      measure: 'upfront',
      unit: entry.measure === 'upfront' ? entry.unit : null,
    })),
    { ...equity[0], measure: 'spread', value, labels: [] },
  ];
}

/** From the entries of one tranche. */
function toQuote(entries: readonly Sliced[], remark: Remark): Quote[] {
  const [{ slice, row }] = entries;
  const [spread, upfront] = (['spread', 'upfront'] as const).map((measure) =>
    midOf(entries, measure, remark),
  );
  if (spread !== null) return [{ ...slice, spread, upfront: upfront ?? 0 }];
  if (upfront === null) {
    remark(`skipped the ${formatSlice(slice)} tranche, which has no quote.`);
    return [];
  }
  throw new InputError(
    `row ${row}: the ${formatSlice(slice)} tranche has an upfront, but its running spread is blank.`,
    slice.attach === 0 ? advice`Fill it in, or add ${EQUITY_RUNNING}.` : 'Fill it in.',
  );
}

function midOf(entries: readonly Sliced[], measure: Measure, remark: Remark): number | null {
  const given = entries.filter(
    (each) => each.value !== null && (each.measure ?? 'spread') === measure,
  );
  const sideOf = ({ labels }: Entry): string | null => labels.map(sideIn).find(Boolean) ?? null;
  const rivals = [...groupBy(given, sideOf).values()].find(({ length }) => length > 1);
  if (rivals) {
    const { attach, detach } = rivals[0].slice;
    const points = [attach, detach].map((point) => formatQuantity(point, 'fraction'));
    throw quotedTwice(points.join(' to '), rivals);
  }
  if (given.length === 0) return null;
  const mids = given.filter((entry) => sideOf(entry) === null);
  const used = mids.length > 0 ? mids : given;
  if (used.length > 1) remark('a quote is the mean of its bid and its ask.');
  else if (mids.length === 0)
    remark(`a quote with only a ${sideOf(used[0])} price is read at that.`);
  else if (given.length > 1) remark('bids and asks are not used where there is another quote.');
  const values = used.map((entry) => locating(`row ${entry.row}`, () => parseValue(entry, remark)));
  return values.reduce((sum, value) => sum + value) / values.length;
}

function parseValue({ measure, value, slice }: Sliced, remark: Remark): number {
  if (measure === 'upfront')
    return parseQuantity('upfront', value, { unit: 'fraction', min: -1, max: 1 });
  if (measure === 'spread') return parseSpread(value);
  if (String(value).endsWith('%')) {
    throw new InputError(
      `the ${formatSlice(slice)} tranche's ${value} could be an upfront or a running spread.`,
      slice.attach === 0
        ? advice`For an upfront, add ${EQUITY_RUNNING} or the like. Type a spread in bp.`
        : 'Type a spread in bp, and an upfront with its running spread: 5% + 100bp.',
    );
  }
  remark('quotes that are not marked as upfronts are read as running spreads in bp.');
  return parseSpread(value);
}

function parseSpread(typed: Written): number {
  const basisPoints = parseQuantity('spread', typed, RUNNING_SPREAD);
  if (basisPoints === 0 || basisPoints >= 1 || /[%p]$/i.test(String(typed)))
    return basisPoints / 10_000;
  throw new InputError(
    `spread ${basisPoints} could be a fraction or basis points.`,
    `Type ${basisPoints}bp, or give it in bp.`,
  );
}

/** The first loss pays the most, so a lower spread is probably an upfront, as is a lone percent. */
function checkEquity(quotes: readonly Quote[], entries: readonly Sliced[], remark: Remark): void {
  const [equity, next] = [quotes[0], quotes.find(({ attach }) => attach > 0)];
  if (!next || equity.attach > 0 || equity.upfront !== 0) return;
  const percents = entries.filter(({ value }) => String(value).endsWith('%'));
  const isLonePercent = percents.length > 0 && percents.every(({ slice }) => slice.attach === 0);
  if (equity.spread >= next.spread && !isLonePercent) return;
  const problem = `the ${formatSlice(equity)} tranche's quote looks like an upfront, not a running spread.`;
  const remedy = advice`If it is one, add ${EQUITY_RUNNING} or the like.`;
  if (entries.some(({ slice, measure }) => slice.attach === 0 && measure === null))
    throw new InputError(problem, advice`${remedy} Otherwise label the quotes "Spread".`);
  remark(advice`${problem} ${remedy}`);
}
