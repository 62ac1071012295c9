/** The package as others get it: outside the checkout, with no development dependencies. */
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { cliJson, ROOT, scratchFolder } from '../support/cli';
import { FULL_SIZE } from '../support/size';
import { SMALL_BUILD } from '../support/small-grid';

const TRANCHE = '--rating B --maturity 5.5 --attach 14% --detach 18%'.split(' ');
const scratch = scratchFolder();

function run(cwd: string, command: string, ...args: string[]): string {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && command === 'npm';
  return execFileSync(command, args, { cwd, shell, encoding: 'utf8', stdio: 'pipe' });
}

/** The working tree without ignored files, so that nothing built here can help. */
function copyOfSource(name: string): string {
  const copy = join(scratch, name);
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  }
  return copy;
}

function pack(source: string): string {
  run(source, 'npm', 'pack', '--ignore-scripts=false');
  const name = readdirSync(source).find((name) => name.endsWith('.tgz'))!;
  return join(source, name);
}

/** Packs this checkout's build, where `npm pack` would first make one. */
function tarballOfBuild(): string {
  const source = copyOfSource('built');
  cpSync(join(ROOT, 'dist'), join(source, 'dist'), { recursive: true });
  run(source, 'npm', 'pkg', 'delete', 'scripts.prepare');
  return pack(source);
}

function tarballOfSource(): string {
  const source = copyOfSource('packed');
  symlinkSync(join(ROOT, 'node_modules'), join(source, 'node_modules'), 'junction');
  return pack(source);
}

function gitUrl(): string {
  const source = copyOfSource('repository');
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  run(source, 'git', 'init');
  run(source, 'git', 'add', '.');
  run(source, 'git', ...author, 'commit', '-m', 'Copy');
  return `git+${pathToFileURL(source)}`;
}

/** An expression for what a program sees of `library`: its names, and one answer. */
const PROBE = `JSON.stringify({
  names: Object.keys(library).filter((name) => !['default', '__esModule', 'module.exports'].includes(name)).sort(),
  answer: library.trancheRisk({ rating: 'B', maturity: 5.5, attach: '14%', detach: 0.18 }, { loans: 20 }),
})`;

const node = (cwd: string, ...args: string[]) => run(cwd, process.execPath, ...args);
const requiring = (cwd: string, path: string) =>
  JSON.parse(node(cwd, '-p', `const library = require('${path}'); ${PROBE}`));

const SOURCES = FULL_SIZE
  ? { 'a tarball of the source': tarballOfSource, 'a git URL': gitUrl }
  : { 'a tarball of the build': tarballOfBuild };

describe.each(Object.entries(SOURCES))('installed from %s', (_, source) => {
  const project = join(scratch, `from-${source.name}`);
  let expected;
  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    run(project, 'npm', 'install', '--prefer-offline', '--no-audit', source());
    expected = requiring(ROOT, './dist/src/index.js');
  });

  test("it has its types, and none of development's packages or files", () => {
    const has = (path: string) => existsSync(join(project, 'node_modules', path));
    expect(has('tranchevar/dist/src/index.d.ts')).toBe(true);
    expect(['react', 'tranchevar/dist/tsconfig.node.tsbuildinfo'].filter(has)).toEqual([]);
  });

  test("`require` gives the whole library, and the command line's answer", () => {
    const required = requiring(project, 'tranchevar');
    expect(required).toEqual(expected);
    const { final_var_97_1y } = cliJson('var', ...TRANCHE, '--loans', '20');
    expect(required.answer.final_var_97_1y).toBe(final_var_97_1y);
  });

  test('`import` gives every export by its name', () => {
    const script = `import * as library from 'tranchevar'; console.log(${PROBE})`;
    expect(JSON.parse(node(project, '--input-type=module', '-e', script))).toEqual(expected);
  });

  test("it bundles for a browser, and runs with none of Node's modules or globals", () => {
    const entry = `import * as library from 'tranchevar'; globalThis.seen = ${PROBE};`;
    writeFileSync(join(project, 'page.js'), entry);
    // For the web, webpack has no stand-ins for Node's modules: it fails on meeting one.
    const flags = '--mode none --target web --no-node --fail-on-warnings --entry ./page.js -o web';
    node(project, require.resolve('webpack-cli/bin/cli.js'), ...flags.split(' '));

    const page: { seen?: string } = {};
    runInNewContext(readFileSync(join(project, 'web/main.js'), 'utf8'), page);
    expect(JSON.parse(page.seen!)).toEqual(expected);
  });

  test('var, build and site work', () => {
    const installed = (...args: string[]) =>
      JSON.parse(run(project, 'npm', 'exec', '--no', '--', 'tranchevar', ...args, '--json'));
    const assumptions = FULL_SIZE ? ['--loans', '20'] : SMALL_BUILD;

    const live = installed('var', ...TRANCHE, ...assumptions);
    expect(live).toEqual(cliJson('var', ...TRANCHE, ...assumptions));

    expect(installed('build', '--out', 'grid', ...assumptions).table).toHaveLength(36);
    const fromGrid = installed('var', ...TRANCHE, '--grid', 'grid/grid.json');
    expect(fromGrid).toMatchObject({
      method: 'exact',
      final_var_97_1y: expect.closeTo(live.final_var_97_1y, 4),
    });

    installed('site', '--url', 'https://addin.test', '--out', 'site', '--grid', 'grid/grid.json');
    const files = [
      'manifest.xml',
      'index.html',
      'addin.js',
      'icons/icon-32.png',
      `grids/${fromGrid.grid_id}.json.gz`,
    ];
    expect(files.filter((file) => !existsSync(join(project, 'site', file)))).toEqual([]);
  });
});
