// Finds links to files and headings that do not exist. Links to the web are not followed.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parsers } from 'prettier/plugins/markdown';
import { anchorOf } from './markdown.mjs';

/** Folders whose comments and messages may name a page, by its path from the root. */
const CODE_FOLDERS = ['src', 'grid-builder', 'scripts', 'assets'];

export const filesUnder = (folder, pattern) =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true })
        .filter((name) => pattern.test(name))
        .map((name) => join(folder, name))
    : [];

/** A message for each broken link, under the current folder. */
export async function brokenLinks() {
  const pages = new Map();
  for (const path of ['README.md', ...filesUnder('docs', /\.md$/)]) {
    pages.set(path, await readPage(path));
  }
  const links = [
    ...[...pages].flatMap(([path, { targets }]) => targets.map((to) => [path, dirname(path), to])),
    ...CODE_FOLDERS.flatMap((folder) => filesUnder(folder, /\.(tsx?|mjs|yaml)$/)).flatMap((path) =>
      pagesNamedIn(path).map((to) => [path, '.', to]),
    ),
  ];
  return links.flatMap(([from, folder, to]) => {
    const [file, anchor] = to.split('#');
    const path = file ? join(folder, file) : from;
    if (!existsSync(path)) return [`${from} links to ${to}, which does not exist.`];
    if (!anchor || pages.get(path)?.anchors.includes(anchor)) return [];
    return [`${from} links to ${to}, but that page has no such heading.`];
  });
}

const pagesNamedIn = (path) =>
  readFileSync(path, 'utf8').match(/\bdocs\/[\w/-]+\.md(#[\w-]+)?/g) ?? [];

const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];

async function readPage(path) {
  const nodes = descendants(await parsers.markdown.parse(readFileSync(path, 'utf8'), {}));
  const textOf = (heading) =>
    descendants(heading)
      .map(({ value = '' }) => value)
      .join('');
  const targetsOf = ({ type, url, value }) =>
    type === 'html' ? (value.match(/(?<=(?:src|href)=")[^"]+/g) ?? []) : (url ?? []);
  return {
    anchors: nodes.filter(({ type }) => type === 'heading').map((each) => anchorOf(textOf(each))),
    targets: nodes.flatMap(targetsOf).filter((to) => !/^[a-z]+:/.test(to)),
  };
}
