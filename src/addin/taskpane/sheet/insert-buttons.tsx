import { Button } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Tranche } from '../../../credit/tranche';
import { SUMMARY_BUCKETS, SUMMARY_TRANCHES } from '../../../grid/summary-table';
import { type Inputs, modelOptionText, optionText } from '../inputs';
import { useLayout } from '../styles';
import { trancheTableFormula, trancheVarFormula } from './formula-text';
import { functionPrefix } from './function-prefix';
import { useWriter } from './use-writer';
import { activeCell } from './workbook';

const ONE_CELL = { height: 1, width: 1, headingRows: 0 };
/** TRANCHETABLE's spill: slices and maturities above, ratings on the left. */
const TABLE = {
  height: 2 + SUMMARY_BUCKETS.length,
  width: 1 + SUMMARY_TRANCHES.length,
  headingRows: 2,
};

interface Props {
  readonly inputs: Inputs;
  /** Null unless the inputs have given a result. */
  readonly tranche: Tranche | null;
}

export function InsertButtons({ inputs, tranche }: Props): ReactElement {
  const { write, feedback } = useWriter();

  function insert(formula: (prefix: string) => string, { headingRows, ...size } = ONE_CELL): void {
    write(async () => {
      const [cell, prefix] = await Promise.all([activeCell(), functionPrefix()]);
      return { area: { ...cell, ...size }, formulas: [[formula(prefix)]], headingRows };
    });
  }

  function insertFormula(): void {
    if (!tranche) return;
    insert((prefix) => trancheVarFormula(prefix, inputs.rating, tranche, optionText(inputs)));
  }

  function insertTable(): void {
    insert((prefix) => trancheTableFormula(prefix, modelOptionText(inputs)), TABLE);
  }

  return (
    <div>
      <div className={useLayout().buttons}>
        <Button appearance="primary" disabledFocusable={!tranche} onClick={insertFormula}>
          Insert formula
        </Button>
        <Button onClick={insertTable}>Insert table</Button>
      </div>
      {feedback}
    </div>
  );
}
