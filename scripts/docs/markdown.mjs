export const code = (text) => `\`${text}\``;

export const fenced = (language, text) => `\`\`\`${language}\n${text}\n\`\`\``;

export function table(heading, rows) {
  const line = (cells) =>
    `| ${cells.map((cell) => `${cell}`.replaceAll('|', '\\|')).join(' | ')} |`;
  return [heading, heading.map(() => '---'), ...rows].map(line).join('\n');
}

/** A whole page, with a note for anyone who is about to edit it. */
export const generatedPage = (source, paragraphs) =>
  [`<!-- "npm run docs" writes this page from ${source}. -->`, ...paragraphs].join('\n\n');

/** The anchor that GitHub gives a heading. */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
