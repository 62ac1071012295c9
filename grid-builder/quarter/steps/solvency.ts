import type { Option } from 'commander';
import type { SolvencyReport } from '../../../src/capital/analyse-solvency';
import { counted } from '../../../src/report/figure-text';
import { analyse } from '../../commands/solvency';
import { BUILD_FILES } from '../../io/build-files';
import { titleOf } from '../../io/report-folder';
import { openHoldings, openNotes, type SolvencyFlags } from '../../io/solvency-files';
import { solvencyReportFiles } from '../../io/solvency-report';
import type { Entry } from '../entry';
import { keyOf, readSection, type Section } from '../section';
import type { Planner, Quarter } from '../step';
import { bookSection } from './book';

/** The groups of flags that only a list of notes can use. */
const OF_NOTES = /--notes|the terms|the typical deal/;

export const planSolvency: Planner = async (quarter, entry) => {
  const { file, settingsInputs, threads, bookRuns } = quarter;
  const namesHoldings = entry && !entry.isOn && (!entry.isMapping || entry.has('holdings'));
  const section = namesHoldings ? ofHoldings(quarter, entry) : ofBook(quarter, entry);
  const path = section.file;
  if (path === undefined) return { leftOut: 'No notes are given as book.' };

  const flags: SolvencyFlags = { ...section.flags, ...threads, config: file.path, out: file.out };
  const title = titleOf(flags);
  const open = namesHoldings ? openHoldings : openNotes;
  // Opened now to find faults early, and again when there is a grid for the result to name.
  await open(path, flags);
  return {
    inputs: [...settingsInputs, ...section.inputs],
    options: section.flags,
    needs: [BUILD_FILES.grid],
    make: async (pathOf) => {
      const request = await open(path, { ...flags, grid: pathOf(BUILD_FILES.grid) });
      const report = await analyse(request, flags, bookRuns);
      return {
        verdict: describe(report),
        warnings: [...report.warnings],
        files: solvencyReportFiles(report, title),
      };
    },
  };
};

function ofHoldings({ command }: Quarter, entry: Entry): Section {
  const solvency = command('solvency');
  const isOfNotes = ({ helpGroupHeading = '' }: Option): boolean => OF_NOTES.test(helpGroupHeading);
  const except = ['notes', ...solvency.options.filter(isOfNotes).map(keyOf)];
  return readSection(entry, { command: solvency, main: 'holdings', except });
}

/** How to read the notes is said once, under `book`. */
function ofBook(quarter: Quarter, entry: Entry | undefined): Section {
  const { command, file } = quarter;
  const solvency = command('solvency');
  const bookKeys = command('book').options.map(keyOf);
  const shared = solvency.options.filter((option) => bookKeys.includes(keyOf(option)));
  const except = ['notes', ...shared.map(keyOf).filter((key) => key !== 'title')];
  const own = readSection(entry, { command: solvency, main: 'holdings', except });
  if (!file.entries.book || file.entries.book.isOff) return own;

  const book = bookSection(quarter, file.entries.book);
  const names = shared.map((option) => option.attributeName());
  const inherited = Object.entries(book.flags).filter(([name]) => names.includes(name));
  return {
    ...book,
    flags: { ...Object.fromEntries(inherited), ...own.flags },
    inputs: [...book.inputs, ...own.inputs],
  };
}

/** No amounts: the report gives each with its caveats. */
function describe({ holdings, finnish }: SolvencyReport): string {
  const limit = typeof finnish.statutory?.limit === 'number' ? 'with' : 'without';
  return `${counted(holdings.length, 'holding')}, ${limit} the Finnish limit.`;
}
