/** Printed reports, through the schemas of holdings and of notes, which share no rule with a tape. */
import { holdingsSchema } from '../../../src/book/input/holdings';
import { noteListSchema } from '../../../src/book/input/note-list';
import { DEFAULT_ASSUMPTIONS } from '../../../src/credit/assumptions';
import { noticesOf } from '../../../src/input/table/reading';
import { readSource } from '../../../src/input/table/source';
import { type ReadingOptions, tableSource } from '../../../src/library/tables';

const HOLDINGS = holdingsSchema({ mode: 'auto', given: [], assumptions: DEFAULT_ASSUMPTIONS }, []);
const HEADER = 'Name,Rating,Maturity,Attachment point,Detachment point,Par amount';
const [FIRST, SECOND] = ['Larkfen B,B,5,25%,35%,2000000', 'Total Park C,B+,6,18%,25%,1000000'];

function read(lines: string[], options: ReadingOptions = {}) {
  const source = tableSource('holdings', { data: lines.join('\n'), ...options });
  const { rows, reading } = readSource(source, HOLDINGS);
  return { values: rows.map(({ value }) => value), notices: noticesOf(reading).join('\n') };
}
const CLEAN = read([HEADER, FIRST, SECOND]).values;

describe('headings in several rows', () => {
  test.each([
    [[',Pool,Years to,Attachment,Detachment,Par', 'Name,Rating,Maturity,Point,Point,Amount']],
    [['Name,Rating,Maturity,Attachment,Detachment,Par', ',,,Point,Point,Amount']],
    [['Note,Pool,,Structure,,Position', 'Name,Rating,Maturity,Attach,Detach,Par']],
    [
      [
        'Name,Rating,Maturity,Attach,Detach,Par',
        'Nimi,Luokitus,Maturiteetti,Alaraja,Yläraja,Määrä',
      ],
    ],
    [
      [
        ',,Years,,,',
        ',Pool,to,Attachment,Detachment,Face',
        'Name,Rating,Maturity,Point,Point,Value',
      ],
    ],
  ])('%j', (lines) => {
    const { values, notices } = read(['Holdings', ...lines, FIRST, ...lines, SECOND]);
    expect(values).toEqual(CLEAN);
    expect(notices).toContain(`rows 2-${lines.length + 1} are read as one row of headings`);
  });

  test('a title is not joined to them', () => {
    expect(read(['Our book,,,in euros', HEADER, FIRST, SECOND]).notices).not.toContain('one row');
  });

  test('in a list of notes, the upper row tells two balances and two ratings apart', () => {
    const data = [
      'Security,Original,Current,Original,Current,Market',
      'Name,Balance,Balance,Rating,Rating,Price',
      'Larkfen CLO 3 B,10000000,4000000,A,AA,99.5',
    ].join('\n');
    expect(readSource(tableSource('notes', data), noteListSchema()).rows[0].value).toMatchObject({
      name: 'Larkfen CLO 3 B',
      original_face: { amount: 1e7 },
      current_face: { amount: 4e6 },
      rating: ['AA'],
    });
  });
});

test.each([
  'Mezzanine notes,,,,,',
  'Subtotal: mezzanine,,,,,2000000',
  'Mezzanine total,B,,,,2000000',
  ',,,,,2000000',
  'Page 1 of 2',
  'Larkfen Fund,,,As of 30 Sep 2026,,Page 1',
  'Number of holdings:,,,,,2',
  'Report date,30/09/2026',
  'These figures, which are unaudited, may change, and are no advice, offer, promise, or forecast, at all.',
  '"These figures, unaudited, rounded, made up, and late, may change.\nAsk us, or them, for more.",,,,,',
  ',"One,two,three,four,five,six\nand,so,on,and,so,forth",,,,',
])('the row %j is skipped and named, unless rows are kept', (row) => {
  const lines = [HEADER, FIRST, row, SECOND];
  expect(read(lines).values).toEqual(CLEAN);
  expect(read(lines).notices).toMatch(/skipped row 3 .*keep: rows/s);
  expect(() => read(lines, { keep: ['rows'] })).toThrow('row 3');
});

test.each(['Larkfen D,,,,,500000', 'Larkfen D,B,,,,', 'Total Park D,B,5,,18%,500000'])(
  'the unfinished holding %j is refused',
  (row) => expect(() => read([HEADER, FIRST, row])).toThrow('row 3'),
);

test('n/a is a blank in an optional column, and is told', () => {
  const lines = (mark: string) =>
    [HEADER, FIRST, SECOND].map((line, at) => `${line},${at ? `${mark},${mark}` : 'Price,Deal'}`);
  for (const mark of ['n/a', 'N.A.', '-', '#N/A N/A']) {
    expect(read(lines(mark)).values).toEqual(read(lines('')).values);
    expect(read(lines(mark)).notices).toContain('rows 2-3: a mark such as n/a');
  }
  expect(() => read([HEADER, FIRST.replace('25%', 'n/a')])).toThrow('attach cannot be "n/a"');
});

describe('the advice to choose a column', () => {
  const LETTERS = ['rating=B', 'maturity=C', 'attach=D', 'detach=E', 'notional=F', 'name=A'];

  test.each([',', ';'])('works under titles, with no heading known, and with %j', (delimiter) => {
    const lines = [
      'Book,,,,,',
      'Fund,Larkfen,,,,',
      'Wer,Wie,Wann,Von,Bis,Wieviel',
      FIRST,
      SECOND,
    ].map((line) => line.replaceAll(',', delimiter));
    expect(() => read(lines)).toThrow('column: FIELD=HEADING');
    expect(read(lines, { column: LETTERS }).values).toEqual(CLEAN);
    const column = ['rating=Wie', 'maturity=Wann', 'attach=Von', 'detach=Bis', 'notional=Wieviel'];
    expect(read(lines, { column: [...column, 'name=Wer'] }).values).toEqual(CLEAN);
  });

  test('is not given where there are no headings, and a first holding is not taken for them', () => {
    for (const column of [[], LETTERS])
      expect(() => read([FIRST, SECOND], { column })).toThrow(/headings .* above its data\.$/);
    expect(() => read([''])).toThrow(/it is empty\. [^:]*$/);
  });
});
