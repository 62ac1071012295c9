import { readSettings } from '../../cli/settings';
import { validate, VALIDATION_PAGE } from '../../commands/validate';
import { BUILD_FILES } from '../../io/build-files';
import type { Planner } from '../step';
import { judge } from './checks';

export const planValidate: Planner = ({ threads }, entry) => {
  // It has no keys, so anything but true or false is a mistake.
  entry?.yesOrNo();
  return {
    inputs: [],
    options: {},
    needs: [BUILD_FILES.grid],
    make: async (pathOf) => {
      const setup = await readSettings({ grid: pathOf(BUILD_FILES.grid) });
      const { checks, markup } = await validate(setup, threads);
      return { ...judge(checks), files: { [VALIDATION_PAGE]: markup } };
    },
  };
};
