/** Two quarters' builds, and the checks that follow them. */
import { generateKeyPairSync } from 'node:crypto';
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { MODELS } from '../../src/credit/models';
import { parseGrid, sealGrid, serialiseGrid } from '../../src/grid/file';
import { sum } from '../../src/maths/arrays';
import { inputFolder } from '../released/records';
import { cli, cliJson, scratchFolder } from '../support/cli';
import { expectWithin, FIXTURES, risk } from '../support/engine';
import { SMALL_ASSUMPTIONS, SMALL_BUILD } from '../support/small-grid';

const folder = scratchFolder();
const out = join(folder, 'out');
function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
function keyFiles(name) {
  const { privateKey, publicKey } = generateKeyPairSync('ed25519');
  return [
    file(`${name}.key`, privateKey.export({ type: 'pkcs8', format: 'pem' })),
    file(`${name}.pub`, publicKey.export({ type: 'spki', format: 'pem' })),
  ];
}
const [key, publicKey] = keyFiles('team');

cliJson(
  'build',
  '--out',
  out,
  '--label',
  '2027Q1',
  '--as-of',
  '31.3.2027',
  '--sign',
  key,
  ...SMALL_BUILD,
);
file(
  'pds.csv',
  [
    'Luottoluokitus;PD (%);Spread volatility (bp)',
    ...['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC/C'].map((name) => `${name};4,0;100`),
  ].join('\r\n'),
);
const config = file(
  'q2.yaml',
  'label: 2027Q2\nas_of: 2027-06-30\nrating_table: pds.csv\nloans: 20\npd_shape: 1.1\nsources:\n  pd: <b>Study</b>\n  recovery: Outdated',
);
cliJson('build', '--out', out, '--config', config, '--recovery', '40%');
const [first, second] = ['2027Q1', '2027Q2'].map((label) =>
  join(out, 'labels', label, 'grid.json'),
);
const firstText = readFileSync(first, 'utf8');

const released = join(inputFolder(), 'grid.json');

function forged(name, change) {
  const content = parseGrid(firstText);
  delete content.grid_id;
  change(content);
  return file(name, serialiseGrid(sealGrid(content)));
}

describe('labelled builds', () => {
  test('each keeps its label, date and the sources that still apply', () => {
    expect(parseGrid(firstText)).toMatchObject({ label: '2027Q1', as_of: '2027-03-31' });
    const latest = parseGrid(readFileSync(join(out, 'grid.json'), 'utf8'));
    expect(latest).toMatchObject({ label: '2027Q2', assumptions: { pd: { CCC: 0.04 } } });
    expect(latest.sources).toEqual({ pd: '<b>Study</b>' });
    expect(existsSync(join(out, 'grid.json.sig'))).toBe(false);
    expect(readdirSync(dirname(second)).sort()).toEqual(['checksums.json', 'grid.json']);
  });

  test.each([
    [['--label', '2027q1'], /is taken.*--overwrite/],
    [['--label', '../up'], /label cannot be/],
    [['--as-of', '2027-02-30'], /as-of cannot be/],
    [['--source', 'recover=x'], /Did you mean recovery/],
    [['--sign', publicKey], /not an unencrypted Ed25519 private key/],
    [['--rating-table', file('bad.csv', 'rating,pd\nB+,1%\nBB,x')], /row 2.*not a class[^]*row 3/],
  ])('%j is refused before any work', (flags, message) => {
    const { status, stderr } = cli('build', '--out', out, ...flags);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(readFileSync(first, 'utf8') === firstText).toBe(true);
  });
});

describe('verify', () => {
  const failed = (...args) => {
    const { status, stdout } = cli('verify', ...args, '--json');
    expect(status).toBe(1);
    return JSON.parse(stdout).checks.filter((check) => !check.passed);
  };

  test('passes a true grid, by sample and in full, with its signature', () => {
    expect(
      cliJson('verify', first, '--public-key', publicKey).checks.map(({ check }) => check),
    ).toEqual(['hash', 'signature', 'values']);
    expect(cliJson('verify', out, '--all').passed).toBe(true);
  });

  test('fails a changed digit', () => {
    const path = file(
      'digit.json',
      firstText.replace(
        /("annuity":\[0\.)(\d)/,
        (_, head, digit) => head + ((Number(digit) + 1) % 10),
      ),
    );
    expect(failed(path)).toMatchObject([{ check: 'hash' }]);
  });

  test("fails one cell's last digit with the hash redone, under --all and by signature", () => {
    const path = forged(
      'cell.json',
      ({ surfaces }) => (surfaces[1].cells.return_quantile[4321] += 1e-5),
    );
    copyFileSync(`${first}.sig`, `${path}.sig`);
    const [signature, values] = failed(path, '--all', '--public-key', publicKey);
    expect(signature.check).toBe('signature');
    expect(values.mismatches).toMatchObject([
      { where: expect.stringMatching(/correlated.*return_quantile/) },
    ]);
  });

  test.each([
    ['an assumption', (grid) => (grid.assumptions.persistence = 0.6)],
    ['a rating', (grid) => grid.surfaces[0].names.pop()],
  ])('fails %s changed with the hash redone, even by sample', (_, change) => {
    expect(failed(forged('other.json', change), '--sample', '20')).toMatchObject([
      { check: 'values' },
    ]);
  });

  test("fails another's key, and a missing signature", () => {
    expect(failed(first, '--sample', '2', '--public-key', keyFiles('stranger')[1])).toMatchObject([
      { check: 'signature' },
    ]);
    expect(failed(second, '--sample', '2', '--public-key', publicKey)).toMatchObject([
      { check: 'signature' },
    ]);
  });

  test('a version 1 signature still holds', () => {
    const [grid, signer] = ['grid-v1.json', 'signer-v1.pub'].map((name) =>
      join(FIXTURES, 'formats', name),
    );
    const { checks } = JSON.parse(cli('verify', grid, '--public-key', signer, '--json').stdout);
    expect(checks.slice(0, 2)).toMatchObject([
      { passed: true },
      { check: 'signature', passed: true },
    ]);
  });
});

describe('diff', () => {
  const holdings = file(
    'holdings.csv',
    'name,notional,rating,maturity,attach,detach\n<i>=1+1,2000000,B,5.5,14%,18%\nSenior,500,BB,2.5,60%,100%',
  );
  const page = join(folder, 'diff.html');
  const diff = cliJson('diff', first, second, '--holdings', holdings, '--html', page, '--top', '5');

  test('names what changed, and the largest moves first', () => {
    expect(diff.changed_assumptions.map(({ name }) => name)).toEqual([
      'pd',
      'recovery',
      'market_recovery',
    ]);
    expect(diff.models).toEqual({ compared: MODELS, added: [], removed: [] });
    expect(Math.abs(diff.largest_moves[0].change)).toBe(
      Math.max(...diff.cells.map(({ change }) => Math.abs(change))),
    );
  });

  test('effects sum to each move, and leave little unexplained', () => {
    for (const { attribution, change } of [
      ...diff.largest_moves,
      ...diff.holdings.rows,
      diff.holdings,
    ]) {
      expectWithin(sum(Object.values(attribution)), change, 1e-6);
      expect(Math.abs(attribution.other)).toBeLessThan(0.05 * Math.abs(change) + 0.01);
    }
  });

  test("an effect is the mean of changing it first and last, in the holding's money", () => {
    const at = (pd, recovery) =>
      risk(pd, 5.5, 0.14, 0.18, { ...SMALL_ASSUMPTIONS, recovery }).final_var_97_1y;
    const expected = (2e6 * (at(0.03, 0.4) - at(0.03, 0.5) + at(0.04, 0.4) - at(0.04, 0.5))) / 2;
    expectWithin(diff.holdings.rows[0].attribution.recovery, expected, 1e-3);
  });

  test("the page has heat maps, and users' text stays text", () => {
    const markup = readFileSync(page, 'utf8');
    expect(markup.match(/class="heat"/g)).toHaveLength(12);
    expect(markup).toContain('&#60;i&#62;=1+1');
    expect(markup).not.toMatch(/<[bi]>/);
  });

  test('under a grid whose default is market, a holding moves by the change of model', () => {
    const path = forged('market.json', ({ assumptions }) => (assumptions.model = 'market'));
    const [row] = cliJson('diff', first, path, '--holdings', holdings).holdings.rows;
    const [was, is] = ['published', 'market'].map(
      (model) => 2e6 * risk('B', 5.5, 0.14, 0.18, { ...SMALL_ASSUMPTIONS, model }).final_var_97_1y,
    );
    expect(row).toMatchObject({ old_model: 'published', model: 'market' });
    expectWithin(row.attribution.model, is - was, 1e-3);
    expectWithin(row.change, is - was, 2e6 * 0.005);
  });

  test('a version 1 grid is compared in the models that it holds, and market is called new', () => {
    const { status, stdout } = cli('diff', released, first, '--top', '1');
    expect(status).toBe(0);
    expect(stdout).toMatch(/both grids: published, correlated\.\nThe market model is new/);
    expect(stdout).toContain('among 1,520 standard tranches');
    expect(stdout).not.toMatch(/^engine/m);
  });

  test('a revised model is a change of engine, and a new release is none', () => {
    const path = forged('revised.json', (grid) => {
      grid.engine_version = '9.0.0';
      grid.revisions.market = 2;
    });
    expect(cliJson('diff', first, path).changed_assumptions).toEqual([
      { name: 'engine', old: 'market revision 1', new: 'market revision 2', source: null },
    ]);
  });

  test('a grid against itself has no moves', () => {
    expect(cli('diff', first, first).stdout).toMatch(/No assumption changed[^]*Nothing moved/);
  });
});

describe('validate', () => {
  test('writes one self-contained page, and passes', () => {
    const { passed, report, checks } = cliJson(
      'validate',
      '--out',
      folder,
      '--grid',
      first,
      '--model',
      'market',
      '--excess-spread',
      '0.6%',
    );
    expect([passed, checks.length]).toEqual([true, 16]);
    const markup = readFileSync(report, 'utf8');
    expect(markup.match(/role="img"/g)).toHaveLength(18);
    expect(markup).not.toMatch(/NaN|undefined|src=|href=|<script/);

    // Each model has a correlation and a recovery in force, and the studies must reach them all.
    for (const title of ['Correlation', 'Mean recovery']) {
      const study = markup.split(`<figcaption>${title}<`)[1].split('</figure>')[0];
      const lines = [...study.matchAll(/<polyline points="([^"]*)"/g)];
      const heights = lines.map(([, points]) => new Set(points.match(/,[\d.]+/g)).size);
      expect(heights).toHaveLength(6);
      expect(Math.min(...heights)).toBeGreaterThan(1);
    }
  });

  test('exits 1 on a grid whose values are off', () => {
    const path = forged(
      'off.json',
      ({ surfaces: [{ cells }] }) =>
        (cells.return_quantile = cells.return_quantile.map((q) => q && q - 0.02)),
    );
    const { status, stdout } = cli('validate', '--out', folder, '--grid', path);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/FAILED +Interpolation error/)]);
    expect(readFileSync(join(folder, 'validation.html'), 'utf8')).toMatch(/2 of 16 checks FAILED/);
  });
});
