/** The steps laid along a row, for sheets with a tranche in each. */
import type { Working } from './look-up';
import { columnLetter, computed, type Page } from './page';
import { resolve, type StepName, STEPS } from './steps';
import { LOOK } from './style';

export const STEP_WIDTHS = STEPS.map(({ name }) => Math.max(16, name.length + 4));

export class StepsAcross {
  constructor(
    private readonly page: Page,
    headingRow: number,
    private readonly firstColumn: number,
  ) {
    page.put(
      headingRow,
      firstColumn,
      STEPS.map(({ name }) => [name, LOOK.numberHeading]),
    );
  }

  /** Returns the address of each step. */
  write(row: number, inputs: Record<string, string>, working: Working): Record<StepName, string> {
    const steps = Object.fromEntries(
      STEPS.map(({ name }, index) => [name, columnLetter(this.firstColumn + index) + row]),
    ) as Record<StepName, string>;
    const cells = { ...inputs, ...steps };
    this.page.put(
      row,
      this.firstColumn,
      STEPS.map(({ name, formula }) => [
        computed(resolve(formula, cells), working[name]),
        LOOK.number,
      ]),
    );
    return steps;
  }
}
