/** What vendors, trustees and Finnish spreadsheets call a loan tape's columns. */
import { advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { quote } from '../typed-value';

const AGENCIES = ["Moody's", 'Moody', 'S&P', 'Fitch'];
const byAgency = (...names: string[]): string[] =>
  AGENCIES.flatMap((agency) => names.flatMap((name) => [`${agency} ${name}`, `${name} ${agency}`]));

// prettier-ignore
export const HEADINGS = {
  obligor: [
    'obligor name', 'issuer name', 'issuer', 'borrower name', 'borrower', 'company', 'reference entity',
    'velallinen', 'lainanottaja', 'liikkeeseenlaskija', 'yhtiö', 'yritys',
    'obligor id', 'issuer id', 'borrower id', 'ticker', 'name', 'nimi',
  ],
  facility: [
    'facility name', 'security name', 'issue name', 'loan name', 'loan', 'laina', 'lainan nimi',
    'loan id', 'facility id', 'CUSIP', 'ISIN', 'Bloomberg FIGI', 'FIGI',
  ],
  notional: [
    'notional amount', 'par', 'par amount', 'par value', 'current par', 'current par value', 'balance',
    'current balance', 'principal', 'principal balance', 'outstanding', 'nominal', 'face value',
    'exposure', 'EAD', 'amount', 'nimellisarvo', 'nimellismäärä', 'pääoma', 'saldo', 'määrä',
  ],
  currency: ['ccy', 'valuutta'],
  rating: [
    'credit rating', 'issuer rating', 'facility rating', 'luottoluokitus', 'luokitus', ...AGENCIES,
    ...byAgency('rating', 'issuer rating', 'reported rating', 'facility rating', 'default probability rating', 'luottoluokitus'),
  ],
  pd: [
    'default probability', 'probability of default', 'one-year PD', '1Y PD', 'PD 1Y',
    'maksukyvyttömyyden todennäköisyys', 'maksukyvyttömyystodennäköisyys',
  ],
  recovery: ['recovery rate', 'mean recovery', 'palautusaste', 'takaisinsaantiaste', ...byAgency('recovery', 'recovery rate')],
  correlation: ['asset correlation', 'rho', 'korrelaatio'],
  sales: ['sales', 'turnover', 'liikevaihto'],
  sector: ['industry', 'industry classification', 'toimiala', 'sektori', ...byAgency('industry', 'industry classification')],
  defaulted: ['default', 'default status', 'default obligation', 'defaulted obligation', 'default date', 'default flag', 'in default', 'maksukyvytön'],
  maturity: ['maturity date', 'WAL', 'eräpäivä', 'maturiteetti', 'juoksuaika'],
};

const TENORS = ['6M', ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 20, 30].map((years) => `${years}Y`)];

/** Never a plain "Spread" or "Margin": on a loan tape, that is what the loan pays. */
export function cdsHeadings(typedTenor: string | undefined): string[] {
  if (typedTenor === undefined) return ['CDS spread', ...TENORS.flatMap(headingsOfTenor)];
  const tenor = /^(\d{1,2}) ?([ym]?)$/i.exec(typedTenor.trim());
  if (tenor) return headingsOfTenor(tenor[1] + (tenor[2] || 'Y'));
  throw new InputError(
    advice`${option('tenor')} cannot be ${quote(typedTenor)}.`,
    'Give one such as 5Y or 6M.',
  );
}

function headingsOfTenor(tenor: string): string[] {
  const words = ['CDS', 'spread', 'CDS spread'];
  return [tenor, ...words.flatMap((word) => [`${word} ${tenor}`, `${tenor} ${word}`])];
}
