/** Runs the `@example` of every export, as a program that has installed the package would. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as library from '../../src';
import { ROOT, scratchFolder } from '../support/cli';
import { writeTinyGrid } from '../support/tiny-grid';

const COMMENTED = /\/\*\*((?:(?!\*\/)[^])*)\*\/\nexport (?:async )?(?:function|class) (\w+)/g;
const CLAIM = /^(.*); \/\/ => (.*)$/gm;

const sources = [
  ...readdirSync(join(ROOT, 'src/library')).map((file) => `src/library/${file}`),
  'src/credit/input-error.ts',
].map((path) => readFileSync(join(ROOT, path), 'utf8'));
const examples = new Map(
  sources
    .flatMap((source) => [...source.matchAll(COMMENTED)])
    .map(([, comment, name]) => [name, /```js\n([^]*?)```/.exec(comment.replace(/^ \* ?/gm, ''))]),
);

const folder = scratchFolder();
beforeAll(() => {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/tranchevar'), 'junction');
  writeTinyGrid(join(folder, 'last-quarter'));
  writeTinyGrid(join(folder, 'out'), { recovery: 0.4 });
});

test.each(Object.keys(library))('the example of %s gives what it shows', (name) => {
  const code = examples.get(name)?.[1] ?? '';
  const claims = [...code.matchAll(CLAIM)].map(([, , shown]) => shown);
  expect(claims).not.toEqual([]);

  const program = join(folder, `${name}.mjs`);
  writeFileSync(program, code.replace(CLAIM, 'console.log(JSON.stringify([$1, $2]));'));
  const { stdout, stderr } = spawnSync(process.execPath, [program], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  const lines = stdout.trim().split('\n');
  expect(lines).toHaveLength(claims.length);
  lines.forEach((line, at) => {
    const [found, shown] = JSON.parse(line);
    const places = claims[at].split('.')[1]?.length ?? 0;
    if (typeof shown === 'number') expect(found).toBeCloseTo(shown, places);
    else expect(found).toEqual(shown);
  });
});
