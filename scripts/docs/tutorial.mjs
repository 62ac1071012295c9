// Runs the tutorial's commands, and writes their output into the page. With --print SECTION…, it runs
// only those sections, and prints the page instead.
//
// "<!-- output: A | B -->" fills the block below it with the paragraphs of the latest command's
// standard output that contain A and B.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { fenced } from './markdown.mjs';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const PAGE = fromRoot('docs/tutorial.md');
const STEP = /```sh\n([^]*?)\n```|(<!-- output: (.+) -->\s+)```text\n[^]*?```/g;

function run(command, folder) {
  const [npx, name, ...args] = command.split(/\s+/);
  if (`${npx} ${name}` !== 'npx tranchevar') throw new Error(`Cannot run "${command}".`);
  return execFileSync(process.execPath, [fromRoot('dist/grid-builder/main.js'), ...args], {
    cwd: folder,
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

function paragraphWith(phrase, output) {
  const paragraphs = output.trimEnd().split('\n\n');
  const found = paragraphs.find((paragraph) => paragraph.includes(phrase));
  if (!found) throw new Error(`No "${phrase}" in this output:\n${output}`);
  // A grid's id changes with each release, though no figure does.
  return found.replace(/\b[\da-f]{32}\b/g, '…');
}

function withOutput(section, folder) {
  let output = '';
  return section.replace(STEP, (step, commands, marker, phrases) => {
    if (marker) {
      const shown = phrases.split(' | ').map((phrase) => paragraphWith(phrase, output));
      return marker + fenced('text', shown.join('\n\n'));
    }
    for (const command of commands.replaceAll('\\\n', '').split('\n'))
      output = run(command, folder);
    return step;
  });
}

const { values, positionals: titles } = parseArgs({
  options: { print: { type: 'boolean' } },
  allowPositionals: true,
});
const sections = readFileSync(PAGE, 'utf8').split(/^(?=## )/m);
const titleOf = (section) => /^#+ (.*)/.exec(section)[1];
const unknown = titles.find((title) => !sections.map(titleOf).includes(title));
if (unknown) throw new Error(`The tutorial has no section "${unknown}".`);

const folder = mkdtempSync(join(tmpdir(), 'tranchevar-tutorial-'));
try {
  cpSync(fromRoot('assets/examples'), join(folder, 'assets/examples'), { recursive: true });
  const isChosen = (section) => titles.length === 0 || titles.includes(titleOf(section));
  const page = sections.map((each) => (isChosen(each) ? withOutput(each, folder) : each)).join('');
  if (values.print) process.stdout.write(page);
  else writeFileSync(PAGE, page);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
