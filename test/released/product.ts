/** Every path into the source that these tests need. When a file moves, mend it here. */
export { createProgram } from '../../grid-builder/cli/program';
export { ANALYTICS } from '../../src/addin/analytics';
export { registerFunctions } from '../../src/addin/functions/register';
export { Calculator } from '../../src/addin/runtime/calculator';
export { GridSource } from '../../src/addin/runtime/grid-source';
export { PIN_SETTING } from '../../src/addin/runtime/pin-setting';
export { Pinning } from '../../src/addin/runtime/pinning';
export { answerLive } from '../../src/grid/live';
export * as library from '../../src/index';
