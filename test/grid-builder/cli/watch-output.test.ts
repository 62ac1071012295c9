import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { CLI, ROOT, scratchFolder } from '../../support/cli';

const folder = scratchFolder();
const onLinux = process.platform === 'linux' ? test : test.skip;
const BATCH = ['batch', join(ROOT, 'assets/examples/batch.csv'), '--loans', '20', '--csv'];

/** `script` runs the command as "$@". */
const inShell = (script: string, args: string[]) =>
  spawnSync('sh', ['-c', script, 'sh', process.execPath, CLI, ...args], {
    cwd: folder,
    encoding: 'utf8',
  });

onLinux.each([[BATCH], [['--help']]])('a full disk is one message, and exit 2 (%#)', (args) => {
  const { status, stderr } = inShell('"$@" > /dev/full', args);
  expect([status, stderr.replace(/^warning: .*\n/gm, '')]).toEqual([
    2,
    'error: the output is incomplete: the disk is full. Free some space and run again.\n',
  ]);
});

onLinux('output that is cut short in the middle of a write is an error too', () => {
  const { status, stderr } = inShell('ulimit -f 1; "$@" > cut.csv', BATCH);
  expect([status, stderr]).toEqual([2, expect.stringContaining('the output is incomplete')]);
});

onLinux('a reader that stops early is no error', () => {
  expect(inShell('("$@"; echo $? >&2) | true', ['--help']).stderr).toBe('0\n');
});
