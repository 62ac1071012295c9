import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, scratchFolder } from '../support/cli';

const folder = scratchFolder();

test('the link check names missing files, headings and images, and nothing else', () => {
  const files = {
    'README.md': [
      '# Start',
      '[a](docs/page.md#the-funds-gridjson) [b](#start) [c](https://example.com/x.md) `[d](code.md)`',
      '[e](docs/gone.md) [f](docs/page.md#gone) [g](#the-funds-gridjson)',
      '<img src="gone.png">',
    ].join('\n\n'),
    'docs/page.md':
      "## The fund's `grid.json`\n\n| A |\n| - |\n| [h](README.md) [i](../README.md) |",
    'src/a.ts': '// See docs/page.md and docs/moved.md.',
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const check = pathToFileURL(join(ROOT, 'scripts/docs/links.mjs'));
  const script = `import('${check}').then(async (m) => console.log(JSON.stringify(await m.brokenLinks())))`;
  const printed = execFileSync(process.execPath, ['-e', script], { cwd: folder, encoding: 'utf8' });

  expect(JSON.parse(printed)).toEqual([
    'README.md links to docs/gone.md, which does not exist.',
    'README.md links to docs/page.md#gone, but that page has no such heading.',
    'README.md links to #the-funds-gridjson, but that page has no such heading.',
    'README.md links to gone.png, which does not exist.',
    `${join('docs', 'page.md')} links to README.md, which does not exist.`,
    `${join('src', 'a.ts')} links to docs/moved.md, which does not exist.`,
  ]);
});
