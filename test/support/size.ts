/** True under `npm run test:release`, which runs the slowest checks at their full size. */
export const FULL_SIZE = 'TRANCHEVAR_FULL_SIZE' in globalThis;
