/** The shared runtime's entry. The functions register first; the pane's code follows lazily. */
import { registerFunctions } from './functions/register';
import { Calculator } from './runtime/calculator';
import { downloadGrid } from './runtime/download-grid';
import { GridSource } from './runtime/grid-source';
import { LiveQueue } from './runtime/live-queue';
import { startWorker } from './worker/start-worker';

const calculator = new Calculator(new GridSource(downloadGrid), new LiveQueue(startWorker));

// Office's globals are missing where its script is blocked. The pane works without them.
if (typeof CustomFunctions !== 'undefined') registerFunctions(calculator);
if (typeof Office !== 'undefined') void Office.onReady();

const container = document.getElementById('pane') as HTMLElement;
import(/* webpackChunkName: "pane" */ './taskpane/mount.js').then(
  ({ mountPane }) => mountPane(container, calculator),
  () => (container.textContent = 'The pane did not load. Check the connection, then reload it.'),
);
