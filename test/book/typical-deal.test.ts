import { toTypicalDeal, TYPICAL_DEAL, TYPICAL_DEAL_TABLE } from '../../src/book/typical-deal';
import { readSource } from '../../src/input/table/source';
import { tableSource } from '../../src/library/tables';
import { TYPICAL_CSV } from '../support/book';

test('the copy that users edit is the typical deal', () => {
  const table = readSource(tableSource('copy', TYPICAL_CSV), TYPICAL_DEAL_TABLE);
  expect(toTypicalDeal(table)).toEqual(TYPICAL_DEAL);
});
