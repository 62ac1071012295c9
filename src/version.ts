/** Stamped on grids and results. A test keeps it equal to the package's version. */
export const ENGINE_VERSION = '0.2.0';
