/** Self-contained, printable pages. Whatever is put into a template is text, unless it is Html. */

export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | null | false | readonly Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (content === null || content === false) return '';
  if (typeof content === 'object') return content.map(render).join('');
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(
    parts.reduce((markup, part, index) => markup + render(contents[index - 1]) + part),
  );
}

/** The first `leftAligned` columns are text; the rest are figures. */
export function table(
  [heading, ...rows]: readonly (readonly Content[])[],
  { leftAligned = 1 } = {},
): Html {
  const kind = (column: number): string => (column < leftAligned ? 'text' : 'figure');
  const head = heading.map(
    (cell, column) => html`<th scope="col" class="${kind(column)}">${cell}</th>`,
  );
  const body = rows.map(
    (row) =>
      html`<tr>
        ${row.map((cell, column) => html`<td class="${kind(column)}">${cell}</td>`)}
      </tr>`,
  );
  return html`<table>
    <thead>
      <tr>
        ${head}
      </tr>
    </thead>
    <tbody>
      ${body}
    </tbody>
  </table>`;
}

const STYLE = new Html(`
  body { font: 15px/1.5 system-ui, sans-serif; color: #1b1f24; max-width: 66rem; margin: 2rem auto; padding: 0 1rem; }
  h1 { font-size: 1.7rem; margin-bottom: 0.3rem; }
  h2 { font-size: 1.2rem; margin-top: 2.2rem; border-bottom: 2px solid #0f4c81; }
  h3 { font-size: 1rem; }
  table { border-collapse: collapse; margin: 0.8rem 0; font-size: 0.88rem; font-variant-numeric: tabular-nums; }
  th, td { padding: 0.2rem 0.6rem; border-bottom: 1px solid #dde1e6; }
  th { vertical-align: bottom; }
  .text { text-align: left; overflow-wrap: break-word; }
  .figure { text-align: right; }
  td.figure { white-space: nowrap; }
  .note { color: #57606a; font-size: 0.88rem; }
  .side-by-side { display: flex; flex-wrap: wrap; gap: 0 2rem; }
  .study { width: 31rem; max-width: 100%; break-inside: avoid; }
  .study table { font-size: 0.75rem; width: 100%; }
  .study th, .study td { padding: 0.1rem 0.25rem; white-space: nowrap; }
  figure { margin: 1rem 0 0; }
  figcaption { font-weight: 600; }
  .legend { font-size: 0.75rem; }
  .legend span { white-space: nowrap; margin-right: 0.5rem; }
  .heat-maps { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(30rem, 100%), 1fr)); gap: 0 1.5rem; }
  .heat { font-size: 0.7rem; width: 100%; }
  .heat th, .heat td { padding: 0.1rem 0.2rem; border: 1px solid #fff; text-align: right; white-space: nowrap; }
  .heat th { font-weight: 500; }
  * { print-color-adjust: exact; }
  @media print {
    body { margin: 0; font-size: 10pt; }
    table { font-size: 8pt; }
    th, td { padding: 0.15rem 0.35rem; }
    h2, h3, h2 + p { break-after: avoid; }
    tr, figure, .heat { break-inside: avoid; }
  }`);

export function page(title: string, body: Content): string {
  return documentOf(title, STYLE, [html`<h1>${title}</h1>`, body]);
}

/** For a page with a look of its own. `body` holds the main heading. */
export function documentOf(title: string, style: Html, body: Content): string {
  const document = html`<html lang="en">
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width" />
      <title>${title}</title>
      <style>${style}</style>
    </head>
    <body>
      <main>
        ${body}
      </main>
    </body>
  </html>`;
  return `<!doctype html>\n${document.markup}\n`;
}
