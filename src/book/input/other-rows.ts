/** Tells a list's notes from its cash, totals and footers. In doubt, a row is a note. */
import type { RawRow } from '../../input/table/schema';
import { readRatingSymbols } from '../../input/rating-symbols';
import {
  IDENTIFIER,
  numberIn,
  OTHER_ASSETS,
  PAGE_FOOTER,
  TOTAL,
  words,
} from '../../input/table/report-words';
import { readWrittenDate } from '../../input/table/written-date';
import { MONEY_FIELDS } from './columns';

export const SECURITISATION = words('c[lbd]os?|abs|collaterali[sz]ed|asset.backed|securiti[sz]ed');

/** Why a row is no note, or null. */
export function whyNoNote(row: RawRow): string | null {
  if (isTotal(row)) return 'total';
  const { fields, texts } = row;
  if (PAGE_FOOTER.test(texts.join(' '))) return 'text';
  const { id = '', name = '', description = '', deal = '', type = '', rating = '' } = fields;
  const labels = [name, description, deal, type];
  const isDated = readWrittenDate(fields.maturity ?? '') !== null;
  const isRated = (readRatingSymbols(rating) ?? []).length > 0;
  const isIdentified = IDENTIFIER.test(id);
  const isPlaced = numberIn(fields.attach) !== null;

  const isStructured = isPlaced || /sf/i.test(rating) || labels.some((l) => SECURITISATION.test(l));
  if (!isStructured) {
    const names = [...labels, name || description ? '' : id];
    const kind = Object.keys(OTHER_ASSETS).find((each) =>
      names.some((label) => OTHER_ASSETS[each].test(label)),
    );
    if (kind) return kind;
  }

  const amounts = MONEY_FIELDS.flatMap((field) => numberIn(fields[field]) ?? []);
  if (amounts.length === 0) {
    const figures = [fields.price, fields.life].some((text) => numberIn(text) !== null);
    const isHolding = isDated || isRated || isIdentified || isPlaced || figures;
    return isHolding && texts.length > 1 ? null : 'text';
  }
  const isRepaid = numberIn(fields.current_face) === 0 || numberIn(fields.factor) === 0;
  if (amounts.every((amount) => amount === 0) || (isRepaid && !numberIn(fields.value))) {
    const wasHeld = numberIn(fields.factor) === 0 || Boolean(numberIn(fields.original_face));
    return isRepaid && wasHeld ? 'repaid' : 'nothing held';
  }
  const lacksName = ('name' in fields || 'id' in fields) && !id && !labels.some(Boolean);
  return lacksName && !isDated && !isRated && !isPlaced && !fields.life ? 'total' : null;
}

/** "Sum Park CLO 2" is a note if its row has what a total's has not. */
export function isTotal({ fields, texts }: RawRow): boolean {
  const { id = '', maturity = '', rating = '' } = fields;
  if (!texts.some((text) => TOTAL.test(text))) return false;
  if (IDENTIFIER.test(id) || readWrittenDate(maturity) !== null) return false;
  const isPlaced = (readRatingSymbols(rating) ?? []).length > 0 || numberIn(fields.attach) !== null;
  return !isPlaced || !texts.some((text) => SECURITISATION.test(text));
}
