import { analyseSolvency } from '../../../src/capital/analyse-solvency';
import { counted } from '../../../src/report/figure-text';
import { warn } from '../../cli/terminal';
import { onThreads, openRequest, reportFiles } from '../../commands/solvency';
import { BUILD_FILES } from '../../io/build-files';
import { readSection } from '../section';
import type { Planner } from '../step';

export const planSolvency: Planner = async (quarter, entry) => {
  const { file, settingsInputs, threads, command } = quarter;
  const section = readSection(entry, { command: command('solvency'), main: 'holdings' });
  const { file: holdings } = section;
  if (holdings === undefined) return { leftOut: 'No holdings are given.' };
  const flags = { ...section.flags, ...threads, config: file.path };
  await openRequest(holdings, flags);
  return {
    inputs: [...settingsInputs, ...section.inputs],
    options: section.flags,
    needs: [BUILD_FILES.grid],
    make: async (pathOf) => {
      const request = await openRequest(holdings, { ...flags, grid: pathOf(BUILD_FILES.grid) });
      const report = await analyseSolvency(request, warn, onThreads(flags));
      return {
        verdict: `${counted(report.holdings.length, 'holding')}.`,
        warnings: [...report.warnings],
        files: reportFiles(report),
      };
    },
  };
};
