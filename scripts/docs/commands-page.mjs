// docs/reference/commands.md: what each command's --help-all prints.
import { COMMAND_GROUPS } from '../../dist/grid-builder/cli/help.js';
import { createProgram } from '../../dist/grid-builder/cli/program.js';
import { code, fenced, generatedPage, table } from './markdown.mjs';

const INTRODUCTION = `\`tranchevar COMMAND --help\` gives an example and the common flags, and \`--help-all\` \
gives every flag, as this page does. In a checkout, type \`npx tranchevar\`.

Results go to standard output, and warnings and progress to standard error. The exit status is 0 \
for success, 1 for a failed check and 2 for bad input.`;

const ASSUMPTIONS = 'Assumptions:';

export function commandsPage() {
  const { commands } = createProgram();
  const grouped = Object.keys(COMMAND_GROUPS).flatMap((group) =>
    commands.filter(({ introduction }) => introduction.group === group),
  );
  const usual = new Map(
    new Map(commands.find((command) => command.name() === 'var').allSections()).get(ASSUMPTIONS),
  );
  return generatedPage('grid-builder/cli', [
    '# Commands',
    INTRODUCTION,
    table(
      ['Command', 'Does'],
      grouped.map((each) => [`[${code(each.name())}](#${each.name()})`, each.description()]),
    ),
    ...grouped.flatMap((command) => [
      `## ${command.name()}`,
      `${command.description()}.`,
      fenced('sh', command.example),
      ...command
        .allSections()
        .flatMap(([title, rows]) =>
          title === ASSUMPTIONS ? assumptions(rows, usual) : [flagTable(title, rows)],
        ),
    ]),
  ]);
}

const flagTable = (title, rows) =>
  table(
    [title.replace(/:$/, ''), 'Meaning'],
    rows.map(([term, meaning]) => [code(term), meaning]),
  );

/** Another page explains the assumptions, so only those whose default differs here get a row. */
function assumptions(rows, usual) {
  const flags = rows.map(([term]) => code(term.split(' ')[0]));
  const unusual = rows.filter(([term, meaning]) => usual.get(term) !== meaning);
  return [
    rows.length === usual.size
      ? 'It also takes every [assumption](options.md#assumptions), `--config` and `--rating-table`.'
      : `It also takes these [assumptions](options.md#assumptions): ${flags.join(', ')}.`,
    ...(unusual.length > 0 ? [flagTable('With another default here', unusual)] : []),
  ];
}
