/** The shared runtime's entry. The functions register first; the pane's code follows lazily. */
import { registerFunctions } from './functions/register';
import { Calculator } from './runtime/calculator';
import { GridSource } from './runtime/grid-source';
import { loadOnce } from './runtime/load-once';
import { Pinning } from './runtime/pinning';
import { openWorkbook } from './runtime/workbook';
import { startWorker } from './worker/start-worker';

const grids = new GridSource();
const calculator = new Calculator(grids, new Pinning(grids, loadOnce(openWorkbook)), startWorker);

// Office's globals are missing where its script is blocked. The pane works without them.
if (typeof CustomFunctions !== 'undefined') registerFunctions(calculator);
if (typeof Office !== 'undefined') void Office.onReady();

const container = document.getElementById('pane') as HTMLElement;
import(/* webpackChunkName: "pane" */ './taskpane/mount.js').then(
  ({ mountPane }) => mountPane(container, calculator),
  () => (container.textContent = 'The pane did not load. Check the connection, then reload it.'),
);
