import { unitsOf } from '../../src/credit/figure';
import { parseLhPlusPlus } from '../../src/pricing/input/lh-plus-plus';
import { analyseLhPlusPlus, optimalWeight } from '../../src/pricing/lh-plus-plus/analysis';
import { LH_PLUS_PLUS_FIGURES } from '../../src/pricing/outputs';
import { counted, figureRows } from '../reports/figure-text';
import { type Flags, typedFlag } from '../cli/flags';
import { print, printJson, printTable, warn } from '../cli/terminal';

export function run(flags: Flags): void {
  const { deal, slice, maxAttach } = parseLhPlusPlus((name) => typedFlag(flags, name));
  const optimal_weight = maxAttach === null ? null : optimalWeight(deal, maxAttach);
  const figures = { ...analyseLhPlusPlus(deal, slice), optimal_weight };
  const isInfeasible = maxAttach !== null && optimal_weight === null;
  const warnings = [
    ...(figures.optimal_attach === null ? ['No senior tranche meets the target.'] : []),
    ...(isInfeasible
      ? ['Infeasible: at no weight does the senior tranche attach within max-attach.']
      : []),
  ];

  if (flags.json) {
    printJson({
      ...figures,
      bank_adjustment: deal.banks !== null,
      warnings,
      units: unitsOf(LH_PLUS_PLUS_FIGURES),
    });
  } else {
    print(
      `LH++ with ${counted(deal.count, 'large loan')}, ${counted(deal.maturity, 'year')}, bank adjustment ${deal.banks ? 'on' : 'off'}\n`,
    );
    printTable(figureRows(LH_PLUS_PLUS_FIGURES, figures));
  }
  warnings.forEach(warn);
}
