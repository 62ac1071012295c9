/** What vendors, trustees and Finnish spreadsheets call a loan tape's columns. */
import { advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { CURRENCY_CODES } from '../table/report-words';
import { headingKey, readHeading } from '../table/heading';
import type { Column } from '../table/schema';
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
  name: [
    'nimi', 'security description', 'asset name', 'holding name', 'instrument name', 'security', 'holding', 'holdings',
    'asset', 'instrument', 'investment', 'asset description', 'description', 'issue', 'bezeichnung', 'libellé',
  ],
  type: ['asset class', 'asset type', 'security type', 'instrument type', 'investment type', 'holding type', 'category', 'omaisuuslaji'],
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

const exactly = (...families: string[]): RegExp[] =>
  families.map((names) => new RegExp(`^(?:${names})$`));
/** A field of ESMA's template for corporate loans (Annex 4), with or without its name. */
const esma = (field: number): string => `crpl0?${field}(?:\\D.*)?|.*crpl0?${field}`;
/** A field of FinDatEx's Tripartite Template (TPT), with or without its number. */
const tpt = (field: number, name: string): string => `(?:0*${field})?${name}`;

const AGENCY = '(?:sp|sandp|snp|moodys?|mdy|fitch|dbrs|kbra|bloomberg|bbg|bb|index)';
const FACE = '(?:par|face|nominal|notional|principal|balance|bal)';
const OF_AMOUNT = `(?:value|val|amount|amt|balance|held|outstanding|local|in|${CURRENCY_CODES})*`;
const COUNT = '(?:(?:no|number)of)?(?:shares?|units|quantity|qty|contracts|stucke?)';
const VALUE =
  '(?:base|traded|total|clean)?(?:market|mkt|fair)val(?:ue|uation)?|mv|marktwert|kurswert|markkinaarvo';

/** Shares of the pool, which need no currency. */
export const WEIGHT = /weight|wgt|allocation|share of|gewicht|paino|poids|peso|%|percent|pct/i;

/** For a tape with none of `HEADINGS`: a fund's list, a terminal's export or a template. Best first. */
export const FALLBACKS = {
  obligor: exactly(
    tpt(46, 'issuername'),
    `${esma(4)}|originalobligoridentifier`,
    `${esma(5)}|newobligoridentifier`,
    '(?:obligor|issuer|borrower|company|counterparty|entity|debtor|reference(?=name))(?:legal|long|short|facility|loan|issue)?(?:name)?|portfoliocompany|emittent|emetteur|emittente|emisor|kreditnehmer|schuldner|emprunteur|lantagare',
  ),
  name: exactly(
    tpt(17, 'instrumentname'),
    '(?:issuer?|facility|security|asset|loan|bond|position|investment|long|short)+(?:name|desc?|description)',
    'namn|navn|nom|naam|nombre|titolo',
  ),
  facility: exactly(esma(2), esma(3), tpt(14, 'identificationcodeofthe(?:financial)?instrument')),
  type: exactly(tpt(12, 'cic(?:code)?(?:oftheinstrument)?'), 'anlageklasse|gattung'),
  notional: exactly(
    `${esma(39)}|(?:current|curr?|outstanding|funded|drawn)+(?:${FACE}|amount|amt)+${OF_AMOUNT}`,
    `(?!notionalvalue$)(?:19|0019)?(?:total|loan|aggregate)?(?:${COUNT})*(?:or)?${FACE}+${OF_AMOUNT}(?:or)?(?:${COUNT})*`,
    '(?:valeur|valore?)?nominale?|nominalwert|nennwert|nominaal|nominellt(?:belopp)?|encours|montant|betrag|importo|importe',
    `(?:18|0018)?(?:${COUNT})+(?:held)?|(?:position|holding|loan|exposure)(?:size|amount|amt)|amountheld|position|pos|bestand|quantite|antal`,
    'notionalvalue',
    `(?:${VALUE})(?:base|${CURRENCY_CODES})?|${tpt(24, 'marketvaluationinportfolio(?:currency|ccy)b?')}`,
    `(?:${VALUE})local|${tpt(22, 'marketvaluationinquotation(?:currency|ccy)a?')}`,
    `(?:26|0026)?(?:portfolio|fund|index|market|valuation)?(?:weight(?:ing)?|wgt)|(?:percent(?:age)?|pct|share)?of(?:total|net|assets|fund|portfolio|pool|par|nav|${VALUE})+|allocation|gewichtung|gewicht|paino|poids|peso`,
  ),
  currency: exactly(
    `${esma(37)}|currencydenomination|${tpt(21, 'quotationcurrencya?')}|crncy|wahrung|devise|valuta|divisa`,
  ),
  rating: exactly(
    `${AGENCY}?(?:composite(?:rating|rtg)?|comp(?:rating|rtg))|ratings?[msf]{2,3}|(?:lowest|average|blended|effective|current|index|bloomberg|bbg)(?:credit)?(?:rating|rtg)|(?:rating|rtg)?${AGENCY}{2,3}(?:ratings?|rtg)?|ratings?${AGENCY}{2,3}`,
    `${AGENCY}(?:long|term|lt|issuer?|credit|derived|adjusted|corporate|family)*(?:ratings?|rtg|cfr|idr|icr|dpr?)|(?:rtg|ratings)${AGENCY}?|${AGENCY}`,
    '(?:credit)?quality|(?:obligor|borrower|issue|security|agency|external|internal|shadow)rating|cfr|bonitat|notation',
  ),
  quality_step: exactly(`${tpt(59, 'creditqualitystep')}(?:cqs)?|cqs`),
  sector: exactly(tpt(54, 'economicsector'), `${esma(14)}|naceindustrycode`),
  defaulted: exactly(`${esma(79)}|accountstatus`),
};

const TENORS = ['6M', ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 20, 30].map((years) => `${years}Y`)];
const YEARS = '(?:y|yrs?|years?|v|j)';
const MONTHS = '(?:m|mo|mths?|months?)';
const ANY_CDS = {
  headings: ['CDS spread', ...TENORS.flatMap(headingsOfTenor)],
  fallbacks: spreadsAt(`\\d{1,2}(?:p\\d+)?${YEARS}|(?:y|yr|year)\\d\\d?|\\d{1,3}${MONTHS}`),
};

export const isTenorHeading = (text: string): boolean =>
  readHeading(text, 0).keys.some((key) => ANY_CDS.fallbacks.some((tenor) => tenor.test(key)));

/** Never a plain "Spread" or "Margin": on a loan tape, that is what the loan pays. */
export function cdsHeadings(
  typedTenor: string | undefined,
): Pick<Column, 'headings' | 'fallbacks'> {
  if (typedTenor === undefined) return ANY_CDS;
  const [, count, inMonths] =
    new RegExp(`^(\\d{1,3})[ -]?(?:(${MONTHS})|${YEARS})?$`, 'i').exec(typedTenor.trim()) ?? [];
  if (!count) {
    throw new InputError(
      advice`${option('tenor')} cannot be ${quote(typedTenor)}.`,
      'Give one such as 5Y or 6M.',
    );
  }
  const months = Number(count) * (inMonths ? 1 : 12);
  const years = headingKey(`${months / 12}y`).slice(0, -1);
  return {
    headings: headingsOfTenor(count + (inMonths ? 'M' : 'Y')),
    fallbacks: spreadsAt(`${months}${MONTHS}|0?${years}${YEARS}|(?:y|yr|year)${years}`),
  };
}

function headingsOfTenor(tenor: string): string[] {
  const words = ['CDS', 'spread', 'CDS spread'];
  return [tenor, ...words.flatMap((word) => [`${word} ${tenor}`, `${tenor} ${word}`])];
}

function spreadsAt(tenor: string): RegExp[] {
  const around = '(?:cds|spreads?|spr?d|par|mid|senior|snr|bps?)*';
  return exactly(`${around}(?:${tenor})${around}`);
}
