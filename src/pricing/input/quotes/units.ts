/** What the bare numbers in a table of quotes are counted in. */
import type { Advice } from '../../../credit/advice';
import { InputError } from '../../../credit/input-error';
import { inPercent, isBare, percentRemark, provesPercent, type Written } from '../bare-percents';
import type { Entry } from './layouts';

/** In percent. A point below it, among points above 1, is more likely a fraction. */
const LOWEST_POINT = 0.5;
const ADD_SIGNS = 'Type % after each.';

const pointsOf = (entries: readonly Entry[]): Written[] =>
  entries.flatMap(({ attach, detach }) => [attach, detach]);

export function hasBarePercents(entries: readonly Entry[]): boolean {
  const upfronts = entries.filter(({ measure }) => measure === 'upfront').map(({ value }) => value);
  return provesPercent([...pointsOf(entries), ...upfronts]);
}

export function withPointSigns(entries: readonly Entry[], remark: (text: Advice) => void): Entry[] {
  const points = pointsOf(entries);
  if (!provesPercent(points)) return [...entries];
  const small = points.find((point) => isBare(point) && point > 0 && point < LOWEST_POINT);
  if (small !== undefined) {
    throw new InputError(
      `some tranche points exceed 1, so ${small} could be percent or a fraction.`,
      ADD_SIGNS,
    );
  }
  remark(percentRemark('the tranche points'));
  return entries.map((each) => ({
    ...each,
    attach: inPercent(each.attach),
    detach: inPercent(each.detach),
  }));
}

/**
 * `amongPercents`: the table writes other shares as bare percents, so these may be too. Unless it
 * `guesses`, an upfront without a unit is a fraction.
 */
export function withValueSigns<Each extends Entry>(
  entries: readonly Each[],
  { amongPercents, guesses }: { amongPercents: boolean; guesses: boolean },
  remark: (text: Advice) => void,
): Each[] {
  const valuesOf = (test: (entry: Entry) => boolean): Written[] =>
    entries.filter(test).map(({ value }) => value);
  const isPlainUpfront = ({ measure, unit }: Entry): boolean =>
    guesses && measure === 'upfront' && !unit;
  const [upfronts, headed] = [valuesOf(isPlainUpfront), valuesOf(({ unit }) => unit === '%')];
  for (const values of amongPercents ? [upfronts, headed] : [headed]) {
    const small = values.find((value) => isBare(value) && value !== 0);
    if (small === undefined || provesPercent(values)) continue;
    throw new InputError(`the quote ${small} could be percent or a fraction.`, ADD_SIGNS);
  }
  const upfrontUnit = provesPercent(upfronts) ? '%' : null;
  if (upfrontUnit) remark(percentRemark('the upfronts'));
  return entries.map((entry) => {
    const unit = isPlainUpfront(entry) ? upfrontUnit : entry.unit;
    return unit && isBare(entry.value) ? { ...entry, value: `${entry.value}${unit}` } : entry;
  });
}
