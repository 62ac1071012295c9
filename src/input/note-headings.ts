/**
 * What custodians, funds and trustees call a note's terms. A pattern is matched against a heading's
 * letters and digits alone, in lower case and without accents. Earlier patterns win.
 * `unless` is matched against the heading as written. It keeps out near relatives, such as a market
 * value in percent of the fund, or the balance of the whole tranche.
 */
import { CURRENCY_CODES } from './table/report-words';

export const AGENCY =
  'sp|sandp|snp|standard(?:and)?poors?|moodys?|mdy|fitch|dbrs|morningstar|kbra|kroll|scope';
const RATING = 'ratings?|rtg|rat|luottoluokitus|luokitus|notation|bonitat';
/** Words around a heading that leave its meaning as it is. */
const BEFORE = 'current|curr?|latest|total|note|tranche|security|local';
const AFTER = `current|local|lcl|lc|ccy|currency|in|pct|percent|bps?|years?|yrs?|${CURRENCY_CODES}|\\d+s?|thousands|millions|mm|us|clean|bid|mid|shares|par|units|contracts`;
const BASE = '(?:base|reporting|portfolio|fund)';

const exactly = (names: string): RegExp => new RegExp(`^(?:${names})$`);
/** Each family as it stands, and then with words around it. */
const named = (...families: string[]): RegExp[] =>
  families.flatMap((names) => [
    exactly(names),
    exactly(`(?:${BEFORE})*(?:${names})(?:${AFTER}){0,4}`),
  ]);

const FACE =
  '(?:par|face|nominal|notional|principal|balance|bal)(?:value|amount|amt|balance|held)?';
const VALUE = '(?:market|mkt|fair)val(?:ue)?|mv';
const POOL = '(?:pool|collateral|underlying|portfolio)';
const INDEX = 'index|sofr|euribor|libor|sonia|base|benchmark|ref(?:erence)?';

export const HEADINGS = {
  id: {
    patterns: named(
      '(?:isin|cusip|sedol|figi|bloomberg|bbg|wkn|valor)+(?:code|koodi|kod|id|number|no|nr)?|id(?:isin|cusip)',
      '(?:sec|asset|instrument|primary)?(?:id|identifier)|securit(?:y|ies)(?:number|no|code)|tunnus',
    ),
  },
  name: {
    patterns: named(
      '(?:security|asset|instrument|holding|issue|investment|position|bond|note|tranche)name',
      'name|nimi|namn|navn|nom|naam|nombre|(?:wertpapier)?bezeichnung|libelle',
      'security|holdings?|instrument|investments?|asset|issue|bond|note|wertpapier|arvopaperi',
    ),
    unless: new RegExp(
      `[%€$£]|\\b(?:${CURRENCY_CODES})\\b|local|currency|ccy|\\bpar\\b|shares|units|\\bmid\\b|bid`,
      'i',
    ),
  },
  description: {
    patterns: named('(?:asset|instrument|holding|issue|investment|long)?desc(?:ription)?'),
  },
  class: { patterns: named('class(?:name)?|klasse|classe|luokka', 'tranche'), unless: /security/i },
  deal: {
    patterns: named(
      'deal(?:name)?|clo(?:name)?|transaction|jarjestely',
      'dealid',
      'issuer(?:name)?|emittent|emetteur|liikkeeseenlaskija',
    ),
  },
  type: {
    patterns: named(
      '(?:asset|security|sec|instrument|investment|holding)(?:type|class|category|group)',
      'type|category|anlageklasse|gattung|omaisuuslaji',
    ),
  },
  currency: {
    patterns: named(
      '(?:local|issue|security|asset|instrument|denomination|nominal|notional|face|par)(?:currency|ccy)(?:code)?',
      '(?:currency|ccy|curr?|crncy)(?:code)?|valuutta|valuta|wahrung|waehrung|whg|devise|divisa|moneda',
      '(?:deal|iso|market|trade|trading|price)(?:currency|ccy)|currencyof(?:denomination|issue)',
    ),
    unless: /base|report|fund|portfolio|^curr?[\W_]*(par|shares|units)$/i,
  },
  current_face: {
    patterns: named(
      `(?:current|curr?|outstanding|factored|remaining)${FACE}|${FACE}(?:current|outstanding)`,
      'curr?(?:ent)?(?:amount|amt|holding|position)',
    ),
    unless: /%|percent|pct|tranche|deal/i,
  },
  original_face: {
    patterns: named(`orig(?:inal)?${FACE}|${FACE}orig(?:inal)?`),
    unless: /%|tranche/i,
  },
  par: {
    patterns: named(
      `(?:shares?|units|quantity|qty)?(?:or)?${FACE}(?:or)?(?:shares?|units|quantity)?`,
      'nominale|nominalwert|nennwert|nominaal|nominellt(?:belopp)?|nimellis(?:arvo|maara)|valeurnominale',
    ),
    unless:
      /%|percent|pct|cur(r|rent)?(?!renc)[\W_]*(par|face|nom|not|prin|bal|\)|$)|orig|outstanding|notional\W*value|tranche|^(par|face|nominal|notional)[\W_]*(currency|ccy)$/i,
  },
  quantity: {
    patterns: named(
      '(?:quantity|qty|shares|units)(?:held)?|quantite|bestand|stuck(?:nominal)?|maara|antal',
      `position(?:size|amount)?|amount(?:held)?|holdings?(?:${CURRENCY_CODES}|amount|size)`,
    ),
    unless: /%|percent|pct|weight|^[^(]*par/i,
  },
  notional_value: { patterns: named('notionalvalue'), unless: /%/ },
  factor: {
    patterns: named(
      '(?:pool|bond|paydown|principal|par|mtg|amort[a-z]*|redemption)?(?:fa[ck]tor|fctr)|kerroin',
    ),
  },
  value: {
    patterns: named(
      `(?:${VALUE})local|local(?:${VALUE})`,
      `(?:clean|traded)?(?:${VALUE})(?:clean)?`,
      'marktwert|kurswert|markkinaarvo|marknadsvarde|marktwaarde|valeurdemarche|valorisation',
      `${BASE}(?:ccy|currency)?(?:${VALUE})|(?:${VALUE})(?:in)?${BASE}`,
      'value|valuation',
    ),
    unless: /%|percent|pct|weight|\bpar\b/i,
  },
  price: {
    patterns: named(
      '(?:clean|market|mkt)?(?:price|px)(?:clean|points|pts|ofpar|per100|fraction)?',
      '(?:mid|last|closing|close|valuation|evaluated|eval|unit)(?:price|px)|(?:price|px)(?:mid|last)',
      'kurs|kurssi|hinta|cours|prix|koers|prezzo|precio|bewertungskurs',
      'bid(?:price)?|(?:price|px)bid|mark|mid',
    ),
    unless: /cost|purchase|currency$|ccy$|base/i,
  },
  margin: {
    patterns: named(
      '(?:quoted|coupon|floating|floater|flt|reset|index|stated)?margin|marge|marginaali|marginal',
      '(?:quoted|coupon|cpn|floating|floater|flt|reset|index|stated)(?:spread|sprd|spd)',
      `(?:spread|sprd|margin)(?:(?:over|to|above|vs)(?:\\dm)?(?:${INDEX})+(?:rate)?)?|aufschlag`,
      `(?:\\dm)?(?:${INDEX}|float(?:ing)?|frn|interest)+(?:rate)?(?:and|plus)?(?:spread|margin)|mgn`,
    ),
    unless: /discount|\bdm\b/i,
  },
  coupon: {
    patterns: named(
      '(?:allin)?(?:coupon|cpn)(?:rate|allin)?|kupon|kuponki|kupong|zinssatz',
      '(?:interest|allin)?rate|korko',
    ),
    unless: /spread|margin/i,
  },
  rating: {
    patterns: named(
      `(?:${AGENCY})+(?:current|lt|longterm|credit|issue|note|tranche)*(?:${RATING})?`,
      `(?:credit|composite|bloomberg|bbg|lowest|agency|issue|class|lt)*(?:${RATING})(?:${AGENCY})*`,
      'composite|creditquality',
      '.*(?<!ope|gene)(?:rating|rtg).*',
    ),
    unless:
      /pool|collateral|portfolio|warf|underlying|loan|average|factor|orig|initial|prev|prior|date|outlook|watch|agency$|source|score|esg|naic|short|country|manager|fund/i,
  },
  attach: {
    patterns: named(
      'att(?:ach(?:ment)?)?(?:point|pt|level)?|alaraja',
      '(?:par)?subordination(?:level)?|nachrang',
      '(?:credit)?(?:enhancement|enh|support)(?:level)?|ce',
    ),
    unless: /orig|initial/i,
  },
  detach: {
    patterns: named('det(?:ach(?:ment)?)?(?:point|pt|level)?|ylaraja'),
    unless: /orig|initial/i,
  },
  thickness: { patterns: named('thickness|width') },
  life: {
    patterns: named(
      '(?:mtg|expected|remaining)?wal|(?:weighted|wtd|expected|remaining)?(?:average|avg)?life',
      'walto(?:maturity|worst)',
    ),
  },
  maturity: {
    patterns: named(
      '(?:legal|final|stated)+(?:maturity|mat)?(?:date|dt)?',
      '(?:maturity|mat|mty)(?:date|dt)?|duedate|redemptiondate',
      'erapaiva|(?:end)?fa(?:e)?lligkeit|(?:dated)?echeance|forfallodag|vervaldatum|scadenza|vencimiento',
    ),
    unless: /year|yrs|expected/i,
  },
  pool: {
    patterns: named(
      `(?:average|avg|${AGENCY})?${POOL}(?:average|avg|credit)*(?:${RATING})(?:${AGENCY})?|(?:${RATING})(?:of)?${POOL}`,
      'pool(?:name)?',
    ),
    unless: /warf|factor/i,
  },
  warf: {
    patterns: [
      ...named(
        `(?:${AGENCY}|${POOL})*(?:warf|(?:weightedaverage)?ratingfactor)(?:rating)?|ratingwarf`,
      ),
      /warf|(?:average|avg)ratingfactor/,
    ],
    // Fitch's has another scale, and a covenant's is not the pool's.
    unless:
      /fitch|limit|test|trigger|covenant|cushion|max|target|orig|initial|prev|prior|date|change/i,
  },
};

/** What stands before a margin, as in "3M SOFR + 139". */
export const INDEX_PLUS = /^\d*\s*[a-z][\w\s]*\+\s*/i;
/** Fractions a year. They span a factor of 100, so a margin's size tells its unit. */
export const LIKELY_MARGIN = [0.002, 0.2] as const;

/** Columns that lists often have, and that hold none of a note's terms. */
export const IMMATERIAL = new RegExp(
  [
    'weight(?!ed)|^%|% ?of|percent(?:age)? ?of|net assets|sector|industry|country|ticker|yield|ytm|ytw',
    'duration|accru|cost|purchase|book ?val|gain|unreali|p&l|discount margin|frequency|coupon type',
    '(?:orig|initial|prev|prior).*(?:rating|rtg)|outlook|base (?:currency|price)|comment',
    '(?:trade|settle\\w*|acquisition|issue|price|pricing|report\\w*|valuation|position|call|reset|coupon|effective)[ _]?date',
    // The regulations' terms, which only capital charges need.
    '^(?:senior|sts|resecuriti[sz]ation|retail|k.?sa|k.?irb|delinquent(?: share)?|pool.?lgd|effective.?(?:number of )?loans|debt.?portion)\\W*$',
    '^(?:index|benchmark|reference rate|location|region|exchange|account|portfolio|fund|manager|custodian|trustee|source|date|as.of|dm|no|nr|number|#|row)\\W*(?:name|id|code|number|no|date)?$',
  ].join('|'),
  'i',
);
