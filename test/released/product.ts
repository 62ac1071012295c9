/** Every path into the source that these tests need. When a file moves, mend it here. */
export { createProgram } from '../../grid-builder/program';
export * as library from '../../src/index';
