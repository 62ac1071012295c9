/** A copula as typed: its name, and any parameters that differ from the defaults. */
import {
  COPULA_FAMILIES,
  COPULA_NAMES,
  type CopulaParameter,
  copulaText,
  MOST_SKEW,
} from '../credit/copula-families';
import { InputError } from '../credit/input-error';
import { parseQuantity } from './numbers';
import { listOf, parseChoice, quote } from './typed-value';

/** From "NIG beta=0" to "nig alpha=1 beta=0". */
export function parseCopula(typed: unknown): string {
  const text = typeof typed === 'string' ? typed.trim().toLowerCase() : '';
  const [name, ...entries] = text.replace(/\s*=\s*/g, '=').split(/,?\s+/);
  const family = parseChoice('copula', text ? name : typed, COPULA_NAMES);
  const declared: Readonly<Record<string, CopulaParameter>> = COPULA_FAMILIES[family];
  const names = Object.keys(declared);

  const given = new Map<string, string>();
  for (const entry of entries) {
    const [key, ...value] = entry.split('=');
    if (!names.includes(key) || given.has(key)) {
      const remedy = names.length
        ? `Give ${listOf(names)} once, as ${names[0]}=VALUE.`
        : 'It has no parameters.';
      throw new InputError(`copula ${family} cannot take ${quote(entry)}.`, remedy);
    }
    given.set(key, value.join('='));
  }

  const parameters: Record<string, number> = {};
  for (const [key, parameter] of Object.entries(declared)) {
    const [value, usual] = [given.get(key), parameter.default];
    if (value === undefined)
      parameters[key] = typeof usual === 'string' ? parameters[usual] : usual;
    else if (value === 'normal' && parameter.mayBeNormal) parameters[key] = Infinity;
    else
      parameters[key] = parseQuantity(
        key,
        value,
        parameter,
        parameter.mayBeNormal && ', or normal',
      );
  }
  if (family === 'nig' && Math.abs(parameters.beta) > MOST_SKEW * parameters.alpha) {
    throw new InputError(
      `copula nig has beta ${parameters.beta}, too large for alpha ${parameters.alpha}.`,
      `Keep it within ±${MOST_SKEW} × alpha.`,
    );
  }
  return copulaText({ family, parameters });
}
