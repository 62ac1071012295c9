/** Keeps the pane's inputs in this browser. The only user of the deprecated office-js-helpers. */
import { Storage } from '@microsoft/office-js-helpers';
import { MODELS } from '../../credit/models';
import { PRESET_NAMES } from '../../credit/presets';
import { attempt } from '../runtime/outcome';
import { EXAMPLE_INPUTS, type Inputs, TEXT_INPUTS } from './inputs';

const KEY = 'inputs';

// Browsers may deny storage to a frame. The pane then starts from the example each time.
const storage = (): Storage<Partial<Inputs> | null> => new Storage('tranchevar');

export function recallInputs(): Inputs {
  const stored = attempt(() => storage().get(KEY));
  return !(stored instanceof Error) && stored && isComplete(stored) ? stored : EXAMPLE_INPUTS;
}

export function rememberInputs(inputs: Inputs): void {
  attempt(() => storage().set(KEY, inputs));
}

function isComplete(stored: Partial<Inputs>): stored is Inputs {
  return (
    TEXT_INPUTS.every((name) => typeof stored[name] === 'string') &&
    [null, ...MODELS].some((model) => model === stored.model) &&
    [null, ...PRESET_NAMES].some((preset) => preset === stored.preset)
  );
}
