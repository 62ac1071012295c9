/** The package as others get it: outside the checkout, with no development dependencies. */
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cliJson, ROOT, scratchFolder } from '../support/cli';

const TWENTY_MINUTES = 1_200_000;
const TRANCHE = '--rating B --maturity 5.5 --attach 14% --detach 18% --loans 20'.split(' ');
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

function tarball(): string {
  const source = copyOfSource('packed');
  symlinkSync(join(ROOT, 'node_modules'), join(source, 'node_modules'), 'junction');
  run(source, 'npm', 'pack', '--ignore-scripts=false');
  return join(
    source,
    readdirSync(source).find((name) => name.endsWith('.tgz'))!,
  );
}

function gitUrl(): string {
  const source = copyOfSource('repository');
  run(source, 'git', 'init');
  run(source, 'git', 'add', '.');
  run(
    source,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Copy',
  );
  return `git+${pathToFileURL(source)}`;
}

test.each([
  ['npm pack', tarball],
  ['a git URL', gitUrl],
])(
  'installed from %s, var, build and site work',
  (_, source) => {
    const project = join(scratch, `from-${source.name}`);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    run(project, 'npm', 'install', '--prefer-offline', '--no-audit', source());
    expect(existsSync(join(project, 'node_modules/react'))).toBe(false);
    const installed = (...args: string[]) =>
      JSON.parse(run(project, 'npm', 'exec', '--no', '--', 'tranchevar', ...args, '--json'));

    const live = installed('var', ...TRANCHE);
    expect(live).toEqual(cliJson('var', ...TRANCHE));

    installed('build', '--out', 'grid', '--loans', '20');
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
  },
  TWENTY_MINUTES,
);
