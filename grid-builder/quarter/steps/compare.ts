import { counted } from '../../../src/report/figure-text';
import type { Diff } from '../../../src/review/compare-grids';
import { compare, type DiffFlags } from '../../commands/diff';
import { BUILD_FILES } from '../../io/build-files';
import { diffPage } from '../../reports/diff-page';
import { serialise } from '../record';
import { readSection } from '../section';
import type { Planner } from '../step';

export const planCompare: Planner = ({ last, threads, command }, entry) => {
  const { flags, inputs } = readSection(entry, { command: command('diff'), except: ['html'] });
  if (!last) return { leftOut: 'No last_quarter is given.' };
  return {
    inputs: [last.grid, ...inputs],
    options: flags,
    needs: [BUILD_FILES.grid],
    make: async (pathOf) => {
      const all = { ...flags, ...threads } as DiffFlags;
      const diff = await compare(last.grid.path, pathOf(BUILD_FILES.grid), all);
      return {
        verdict: describe(diff),
        warnings: [...diff.warnings],
        files: { 'diff.html': diffPage(diff), 'diff.json': serialise(diff) },
      };
    },
  };
};

function describe({ old, changed_assumptions: changes }: Diff): string {
  const since = `since ${old.label ?? 'last quarter'}`;
  if (changes.length === 0) return `No assumption has changed ${since}.`;
  const names = changes.map(({ name }) => name).join(', ');
  return `${counted(changes.length, 'change')} ${since}: ${names}.`;
}
