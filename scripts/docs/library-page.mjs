// docs/reference/library.md: each export of src/index.ts, from its signature and its doc comment.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { filesUnder } from './links.mjs';
import { anchorOf, code, fenced, generatedPage } from './markdown.mjs';

const INTRODUCTION = `Programs can call tranchevar's calculations with \`import\` or \`require\`, in Node \
or bundled for a browser. Install it from its git address, or from the tarball that \`npm pack\` makes.

Options have the names of [the command line's](options.md), and results the fields in \
[Outputs](outputs.md). Bad input gives an [\`InputError\`](#inputerror). A test runs every example on \
this page; \`// =>\` shows the value, rounded.`;

const statementsOf = (path) =>
  ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true).statements;

export function libraryPage() {
  const exported = exportedValues();
  const functions = exported.filter(ts.isFunctionDeclaration);
  const ordered = [...functions, ...exported.filter((each) => !functions.includes(each))];
  return generatedPage('the doc comments in src/library', [
    '# The library',
    INTRODUCTION,
    ordered.map(({ name }) => `[${code(name.text)}](#${anchorOf(name.text)})`).join(', '),
    ...ordered.flatMap(section),
    '## Types of the arguments',
    fenced('ts', typesBehind(functions.map(signatureOf)).join('\n\n')),
  ]);
}

function exportedValues() {
  return statementsOf('src/index.ts')
    .filter((statement) => ts.isExportDeclaration(statement) && !statement.isTypeOnly)
    .flatMap(({ exportClause, moduleSpecifier }) => {
      const declarations = statementsOf(join('src', `${moduleSpecifier.text}.ts`));
      return exportClause.elements
        .filter(({ isTypeOnly }) => !isTypeOnly)
        .map(({ name }) => {
          const declaration = declarations.find((each) => each.name?.text === name.text);
          if (!declaration?.jsDoc) throw new Error(`The export ${name.text} has no doc comment.`);
          return declaration;
        });
    });
}

function section(declaration) {
  const { comment, tags = [] } = declaration.jsDoc.at(-1);
  return [
    `## ${declaration.name.text}`,
    ...(ts.isFunctionDeclaration(declaration) ? [fenced('ts', signatureOf(declaration))] : []),
    ts.getTextOfJSDocComment(comment),
    ...tags.filter(({ tagName }) => tagName.text === 'example').map((tag) => tag.comment),
  ];
}

const signatureOf = (declaration) =>
  declaration.getText().replace(declaration.body.getText(), '').replace('export ', '').trim();

/** The library's own types that these texts name, and those that they name in turn. */
function typesBehind(texts) {
  const declared = new Map(
    filesUnder('src/library', /\.ts$/)
      .flatMap(statementsOf)
      .filter((each) => ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each))
      .map((each) => [each.name.text, each.getText().replace('export ', '')]),
  );
  // A set's loop also visits what is added on the way.
  const found = new Set(texts);
  for (const text of found) {
    for (const name of text.match(/\w+/g)) if (declared.has(name)) found.add(declared.get(name));
  }
  return [...found].slice(texts.length);
}
