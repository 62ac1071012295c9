/** TRANCHECAPITAL(rating, maturity, attach, detach, regime, [options]) */
import { REGIME_NAMES } from '../../capital/regimes';
import { trancheCapital as capitalOf } from '../../capital/tranche-capital';
import { InputError } from '../../credit/input-error';
import { parseCellDate, today } from '../../input/grid-notes';
import { parseTerms, TERM_NAMES } from '../../capital/input/regulatory-terms';
import { parseChoice } from '../../input/typed-value';
import { checkCells, optionValue, readQuery, readSettings } from '../functions/arguments';
import { broadcast } from '../functions/ranges';
import { attempt } from '../runtime/outcome';
import type { Analytic } from './analytic';

const OWN_OPTIONS = ['grid', 'output', 'unverified', 'as_of', ...TERM_NAMES];

export const trancheCapital: Analytic = (args, background) => {
  const [rating, maturity, attach, detach, regime, options] = args;
  const option = (name: string): string | undefined => optionValue(options, name);
  const settings = readSettings(options, background.assumptions, OWN_OPTIONS);
  const terms = parseTerms(new Map(TERM_NAMES.map((name) => [name, option(name)])));
  const output = parseChoice('output', option('output') ?? 'charge', ['charge', 'notes']);
  const unverified = parseChoice('unverified', option('unverified') ?? 'refuse', [
    'refuse',
    'accept',
  ]);
  const asOf = parseCellDate('as-of', option('as_of') ?? background.as_of ?? today());

  return broadcast({ rating, maturity, attach, detach, regime }).map((row) =>
    row.map((cells) =>
      attempt(() => {
        checkCells(cells);
        const name = parseChoice('regime', cells.regime, REGIME_NAMES);
        const request = readQuery(cells, settings, background.pools);
        const { charge, notes } = capitalOf({ request, terms, regime: name, asOf });
        if (output === 'notes') return notes.join('\n');
        // A cell has no room for a mark beside its number, so the formula must carry the mark.
        if (notes.length === 0 || unverified === 'accept') return charge;
        throw new InputError(
          'This charge is unverified.',
          `Add the option unverified=accept to use it. ${notes.join(' ')}`,
        );
      }),
    ),
  );
};
