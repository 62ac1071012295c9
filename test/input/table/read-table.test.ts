import { TABLE_LIMITS } from '../../../src/input/table/limits';
import { readTable } from '../../../src/input/table/read-table';
import { noticesOf } from '../../../src/input/table/reading';
import { parseTableOptions, type TableOptions } from '../../../src/input/table/schema';
import { readTape, TAPE } from './loan-tape';

const CLEAN = 'obligor,par,rating,recovery\nAcme,1250000.5,B+,0.5\nTotal,750,BB,0.425\n';
const LOANS = [
  { obligor: 'Acme', par: 1250000.5, rating: 'B+', recovery: 0.5 },
  { obligor: 'Total', par: 750, rating: 'BB', recovery: 0.425 },
];
const FINNISH = Buffer.from(
  [
    'Lainasalkku, 31.12.2026;;;;',
    ';;;;',
    'Velallinen;Nimellisarvo (\x80);Toimiala;LUOTTOLUOKITUS ;Recovery',
    'Acme;1\xA0250\xA0000,50 \x80;Mets\xE4;B+;50 %',
    'Total;750;\xD6ljy;BB;42,5 %',
    'Yhteens\xE4;1 250 750,50;;;',
  ].join('\r\n'),
  'latin1',
);

const parsOf = (cells: string[], options?: TableOptions) =>
  readTape(['par;rating', ...cells.map((cell) => `${cell};B`)].join('\n'), options).loans.map(
    ({ par }) => par,
  );

describe('files as people save them', () => {
  test.each<[string, string | Buffer]>([
    ['clean', CLEAN],
    ['Finnish Excel', FINNISH],
    ['Unicode text', Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['a sep= line', `sep=|\r\n${CLEAN.replaceAll(',', '|')}`],
    ['mixed line ends', CLEAN.replace('\n', '\r').replace('\n', '\r\n')],
    ['padding', `${CLEAN.replaceAll(',', ' , ').replaceAll('\n', ',\n')},,,\n\x1A`],
    ['comments', `# rating, par\n${CLEAN}# checked\n`.replace('rating, par', 'by us, today')],
    ['repeated headings', CLEAN.replace('Total', 'obligor,par,rating,recovery\n\nTotal')],
    [
      "a vendor's headings",
      'Issuer Name,Current Balance ,Moody’s Issuer Rating-18,recovery_pct\n' +
        'Acme,"$1,250,000.50",B+,50\nTotal,USD 750,BB,42.5',
    ],
    [
      'a row of units',
      'obligor,par,rating,recovery\n,EUR,-,(%)\nAcme,1250000.5,B+,50\nTotal,750,BB,42.5',
    ],
  ])('%s', (_, content) => {
    expect(readTape(content).loans).toEqual(LOANS);
  });

  test('the record accounts for every row and column, and the notices tell what was left', () => {
    const { reading } = readTape(FINNISH);
    expect(reading).toMatchObject({ encoding: 'Windows-1252', delimiter: ';', headerRow: 3 });
    expect(reading.usedColumns[1]).toMatchObject({ field: 'par', index: 1, decimal: 'comma' });
    expect(reading.skippedRows.map(({ row }) => row)).toEqual([1, 2, 6]);
    expect(noticesOf(reading)).toEqual([
      'tape.csv: did not read column C ("Toimiala").',
      'tape.csv: skipped row 1 (above the headings): "Lainasalkku, 31.12.2026".',
      'tape.csv: skipped row 6 (total): "Yhteensä | 1 250 750,50".',
      'tape.csv: read as Windows-1252. If names look wrong, save the file as CSV UTF-8.',
    ]);
  });

  test('a range of cells, where a percent format is not scaled again by the heading', () => {
    const rows = [
      [null, 'Par', 'Rating', 'Recovery (%)'],
      [null, 100, 'B', 40],
      [null, '200', 'B', { kind: 'percent', fraction: 0.4 } as const],
    ];
    const table = readTable('A1:D3', [{ rows }], TAPE);
    expect(table.rows.map(({ row, value }) => [row, value.par, value.recovery])).toEqual([
      [2, 100, 0.4],
      [3, 200, 0.4],
    ]);
  });
});

describe('numbers', () => {
  test.each([
    [
      ['1,234', '2,5'],
      [1.234, 2.5],
    ],
    [
      ['1,234', '2.5'],
      [1234, 2.5],
    ],
    [
      ['1.234', '1.000.000'],
      [1234, 1e6],
    ],
    [
      ["1'234.5", '1,5E+03', '１２', '0,125'],
      [1234.5, 1500, 12, 0.125],
    ],
  ])('%j', (cells, values) => {
    expect(parsOf(cells)).toEqual(values);
  });

  test('another column can settle the decimal mark', () => {
    expect(readTape('par;rating;recovery\n1.234;B;0,4').loans[0].par).toBe(1234);
  });

  test('--decimal settles what nothing else does', () => {
    expect(() => parsOf(['1,234'])).toThrow('--decimal point to read it as 1234');
    expect(() => parsOf(['1.234'])).toThrow('is ambiguous');
    expect(() => parsOf(['1,234', '2.5', '2,5'])).toThrow('is ambiguous');
    expect(() => readTape('par,rating\n"1,234",B')).toThrow('is ambiguous');
    expect(readTape('par,rating\n1.234,B').loans[0].par).toBe(1.234);
    expect(parsOf(['1,234'], { decimal: 'point' })).toEqual([1234]);
    expect(parsOf(['1,234'], { decimal: 'comma' })).toEqual([1.234]);
    expect(() => parsOf(['2.5'], { decimal: 'comma' })).toThrow('no number with a decimal comma');
  });

  test.each(['1,23,4', '12 34', '1.234,567.8', '5¹', '5m', '-5-', '(5)', '5-', '.', '1e999'])(
    'never reads %s as a positive amount',
    (cell) => expect(() => parsOf([cell])).toThrow('row 2, column A ("par"): par'),
  );

  test('refuses mixed currencies', () => {
    expect(parsOf(['€5', '6 EUR'])).toEqual([5, 6]);
    expect(() => parsOf(['€5', '$5'])).toThrow('"$5" is not in EUR');
  });
});

describe('refusals', () => {
  test.each([
    ['', 'tape.csv: it is empty'],
    ['100,B', 'no known headings'],
    ['par,rating\n', 'no data under the headings in row 1'],
    ['par,grade\n1,B', 'no column for rating among "par", "grade"'],
    ['par (EUR m),rating\n1,B', 'Convert it to whole currency units'],
    ['par (lakh),rating\n1,B', 'confirm the column with --column par=A'],
    ['par,rating,recovery (%)\n1,B,0.4', '0.5 could be 0.5% or 50%'],
    ['rating,par\nB,1,5', 'row 2: "5" in column C is past the last heading'],
    ['obligor,par,rating\n"Acme,1,B\nBeta,2,B', 'row 2: a quotation mark'],
    ['par,rating,note\n1,B,"\n2,B,"\n3,B,x', 'row 2: a quotation mark'],
    ['par,rating\n#N/A,B\n1,B', 'row 2, column A'],
    ['obligor,par,rating\nTotal Return,,B\n#2,,B', '2 rows need correcting'],
    [`par,rating\n${'1,B\n'.repeat(TABLE_LIMITS.rows)}`, 'limit of 100,000 rows'],
    [`par,rating${',x'.repeat(TABLE_LIMITS.columns)}\n1,B`, 'limit of 1,000 columns'],
  ])('case %#', (content, message) => {
    expect(() => readTape(content)).toThrow(message);
  });

  test('names every bad cell at once', () => {
    expect(() => readTape('par,rating,recovery\nx,B,40\n1,B,0.4\n,B,0.4')).toThrow(
      new RegExp(
        [
          '^tape.csv: 2 rows need correcting.',
          '  row 2, column A \\("par"\\): par cannot be "x". Give .*',
          '  row 2, column C \\("recovery"\\): recovery 40 is out of range. .* type 40%.',
          '  row 4, column A \\("par"\\): par is blank. Give .*$',
        ].join('\n'),
      ),
    );
  });
});

describe('options', () => {
  const TWO_RATINGS = "par,Moody's Issuer Rating,S&P Issuer Rating\n1,B2,B+";
  const ratingWith = (typed: Parameters<typeof parseTableOptions>[0]) =>
    readTape(TWO_RATINGS, parseTableOptions(typed, TAPE)).loans[0].rating;

  test('choose between two columns', () => {
    expect(() => ratingWith({})).toThrow(/rating could be column B .* or C .*--column rating=B/);
    expect(ratingWith({ column: ['rating=s&p issuer rating'] })).toBe('B+');
    expect(ratingWith({ column: ['Rating=b'] })).toBe('B2');
    expect(ratingWith({ ignore: ['B'] })).toBe('B+');
  });

  test.each([
    [{ column: ['rating'] }, 'Write FIELD=HEADING'],
    [{ column: ['grade=B'] }, 'Use obligor, par, rating or recovery'],
    [{ column: ['rating=B', 'rating=C'] }, 'twice'],
    [{ column: ['rating=B', 'obligor=B'] }, 'cannot be both obligor and rating'],
    [{ column: ['rating=B', 'recovery=LGD'] }, 'no column "LGD" for recovery'],
    [{ ignore: ['Fitch'] }, 'no column "Fitch" to ignore'],
    [{ decimal: 'dot' }, 'Use point or comma'],
    [{ sheet: 'Loans' }, 'only a workbook has sheets'],
  ])('refuse %j', (typed, message) => {
    expect(() => ratingWith(typed)).toThrow(message);
  });
});
