import { generateKeyPairSync } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { createProgram } from '../../../grid-builder/cli/program';
import { readSettings } from '../../../grid-builder/cli/settings';
import { validate } from '../../../grid-builder/commands/validate';
import { checksumFiles } from '../../../grid-builder/io/checksums';
import { planQuarter } from '../../../grid-builder/quarter/plan-quarter';
import type { Plan, Work } from '../../../grid-builder/quarter/step';
import { cli, ROOT, scratchFolder } from '../../support/cli';
import { folderContent } from '../../support/folder-content';
import { writeTinyGrid } from '../../support/tiny-grid';

jest.mock('../../../grid-builder/commands/validate', () => ({
  VALIDATION_PAGE: 'validation.html',
  validate: jest.fn(),
}));
// Unit tests run without the add-in's bundle.
jest.mock('../../../grid-builder/site/package-files', () => ({
  ...jest.requireActual('../../../grid-builder/site/package-files'),
  readAddinFiles: () => ({}),
}));

const folder = join(scratchFolder(), 'risk');
const start = process.cwd();
const LAST = 'quarters/2026Q4';
beforeAll(() => {
  jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  expect(cli('init', folder).stdout).toContain(`tranchevar quarter ${folder}/quarter.yaml`);
  process.chdir(folder);
  writeTinyGrid(LAST);
  const { privateKey, publicKey } = generateKeyPairSync('ed25519');
  fs.writeFileSync('team.key', privateKey.export({ type: 'pkcs8', format: 'pem' }));
  fs.writeFileSync('team.pub', publicKey.export({ type: 'spki', format: 'pem' }));
});
afterAll(() => process.chdir(start));

const HEAD = 'label: 2027Q1\nas_of: 2027-03-31\n';
const BOOK = 'book: { notes: book.csv, fx: USD=0.9 }';
function plan(text: string) {
  fs.writeFileSync('q.yaml', text);
  return planQuarter('q.yaml', createProgram(), {});
}
const stepOf = ({ steps }: Plan, name: string) => steps.find((s) => s.name === name) as Work;
const toRun = ({ steps }: Plan) => steps.filter((step) => 'make' in step).map(({ name }) => name);

describe('init', () => {
  test('its example is ready to run, and has nothing to warn of', async () => {
    const example = await planQuarter('quarter.yaml', createProgram(), {});
    expect(toRun(example)).toEqual(['build', 'verify', 'validate', 'book', 'solvency']);
    expect(example.warnings).toEqual([]);
  });

  test('writes nothing if one of its files is there', () => {
    fs.mkdirSync('mine');
    fs.writeFileSync('mine/book.csv', 'Mine');
    const before = folderContent('mine');
    const { status, stderr } = cli('init', 'mine');
    expect([status, stderr]).toEqual([2, expect.stringContaining('mine/book.csv exists')]);
    expect(folderContent('mine')).toEqual(before);
  });
});

test('a file of version 1 gives every step its keys, and other commands its assumptions', async () => {
  const all = await plan(
    fs.readFileSync(join(ROOT, 'test/fixtures/formats/quarter-v1.yaml'), 'utf8'),
  );
  expect(all).toMatchObject({ label: '2027Q1', as_of: '2027-03-31', out: 'quarters/2027Q1' });
  expect(toRun(all)).toEqual(all.steps.map(({ name }) => name));
  expect(all.inputs.map(({ path }) => path)).toEqual([
    'q.yaml',
    'team.pub',
    `${LAST}/grid.json`,
    'book.csv',
    'book-terms.csv',
    'solvency-inputs.yaml',
  ]);
  expect(stepOf(all, 'book').options).toMatchObject({ fx: ['USD=0.9'], leaveOut: ['14'] });
  expect(stepOf(all, 'solvency').options).toMatchObject({
    terms: 'book-terms.csv',
    leaveOut: ['14'],
  });
  expect(stepOf(all, 'verify').options).toEqual({ sample: '50', seed: '7', publicKey: 'team.pub' });
  expect(all.warnings).toEqual([
    expect.stringContaining('has no book.json'),
    expect.stringContaining('has no site'),
  ]);

  const { settings, stresses } = await readSettings({ config: 'q.yaml' });
  expect(settings.assumptions.market_recovery).toBe(0.6);
  expect(stresses).toEqual({ Recession: { default_rate: 0.08, premium_multiple: 2 } });
});

test("the grid depends on the assumptions' values, and not on the rest of the file", async () => {
  const basis = async (text: string) => {
    const { inputs, options } = stepOf(await plan(HEAD + text), 'build');
    return { inputs, options };
  };
  const plain = await basis('recovery: 45%');
  expect(await basis(`recovery: 0.45\nstresses: [2008]\n${BOOK}`)).toEqual(plain);
  expect(await basis('recovery: 44%')).not.toEqual(plain);
});

test('the tables that the assumptions name are inputs', async () => {
  fs.copyFileSync(join(ROOT, 'assets/examples/tape.csv'), '../tape.csv');
  const { inputs } = await plan(`${HEAD}pools: { Fund A: ../tape.csv }`);
  const copy = expect.stringMatching(/^inputs\/elsewhere\/\w{8}\/tape.csv$/);
  expect(inputs[1]).toMatchObject({ role: 'pool Fund A', path: '../tape.csv', copy });
});

test('it warns if the grid and the book would start from different defaults', async () => {
  const { warnings } = await plan(`${HEAD}excess_spread: 0\n${BOOK}`);
  expect(warnings).toEqual([
    expect.stringContaining("model is published and the book's is market"),
  ]);
});

test('one failed check of the models fails their step', async () => {
  const checks = [
    { name: 'Convergence', passed: false, detail: 'Off by 2 points' },
    { name: 'Copulas', passed: true, detail: '' },
  ];
  jest.mocked(validate).mockResolvedValue({ checks, verdict: '', checkRows: [], markup: '' });
  expect(await stepOf(await plan(HEAD), 'validate').make(() => LAST)).toMatchObject({
    failed: true,
    verdict: '1 of 2 checks failed: Convergence: Off by 2 points.',
  });
});

test.each([
  ['bok: book.csv', 'q.yaml, line 3: unknown key "bok". Did you mean book?'],
  ['book:\n  notes: book.csv\n  term: a.csv', 'line 5: unknown key "term". Did you mean terms?'],
  ['book:\n  notes: book.csv\n  model: market', 'line 5: unknown key "model".'],
  ['book:\n  notes: lost.csv', 'line 4: lost.csv: no such file'],
  ['book: { currency: EUR }', 'line 3: book has no notes.'],
  ['book: { notes: book.csv, pool: B, warf: 2720 }', 'pool stands beside warf.'],
  [`${BOOK}\nsolvency: { fx: USD=1 }`, 'line 4: unknown key "fx".'],
  ['solvency: { holdings: book.csv, terms: book.csv }', 'unknown key "terms".'],
  ['book: book.csv', '--fx is the key fx under book.'],
  ['model: market\nrecovery: much', 'q.yaml, line 4: recovery'],
  ['format_version: 2\nestimate: more', 'format_version is 2'],
  ['validate: perhaps', 'line 3: validate cannot be "perhaps". Use true or false.'],
  ['verify: { sample: 0 }', 'line 3: sample'],
  ['verify: { public_key: team.pub }', 'nothing is signed'],
  ['sign: team.pub', 'line 3: team.pub: this is not an unencrypted Ed25519 private key'],
  ['site: { namespace: RISK }', 'line 3: url is missing.'],
  ['site: { url: "https://addin.example.com", earlier: lost }', "lost holds no site's grids"],
  ['last_quarter: lost', 'line 3: lost is no folder with a grid.json.'],
  [`last_quarter: ${LAST}\nout: ${LAST}/next`, "overlaps last quarter's folder"],
  ['out: .', 'q.yaml is an input, and lies in .'],
])('%j is refused before any work', (text, message) =>
  expect(plan(HEAD + text)).rejects.toThrow(message),
);

test('a quarter needs a label and a date', async () => {
  await expect(plan('as_of: 2027-03-31')).rejects.toThrow('has no label');
  await expect(plan('label: 2027Q1')).rejects.toThrow('has no date');
});

test('last quarter is refused if a file of it has changed or gone', async () => {
  fs.cpSync(LAST, 'edited', { recursive: true });
  fs.writeFileSync('edited/book.json', '{}');
  const hashes = new Map(Object.entries(folderContent('edited')));
  fs.writeFileSync('edited/checksums.json', checksumFiles(hashes, null)['checksums.json']!);
  const text = `${HEAD}last_quarter: edited\n${BOOK}`;
  fs.appendFileSync('edited/book.json', ' ');
  await expect(plan(text)).rejects.toThrow('edited/book.json is changed');
  fs.rmSync('edited/book.json');
  await expect(plan(text)).rejects.toThrow('edited/book.json is missing');
});
