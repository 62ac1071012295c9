/**
 * A grid stores each model's revision, and live answers are trusted beside it while that is
 * unchanged. If this fails, numbers moved: raise the model's revision, and add its new values to
 * the fixture beside the old ones.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MODELS } from '../../src/credit/models';
import { MODEL_RULES } from '../../src/risk/models/rules';
import { expectWithin, FIXTURES, risk } from '../support/engine';

const frozen = JSON.parse(readFileSync(join(FIXTURES, 'revisions.json'), 'utf8'));

test.each(MODELS)('%s gives the frozen values of its revision', (model) => {
  const cases = frozen[model][MODEL_RULES[model].revision];
  expect(cases.length).toBeGreaterThan(0);
  for (const { tranche, options, outputs } of cases) {
    const result = risk(...tranche, { ...options, model });
    for (const [name, value] of Object.entries(outputs)) {
      expectWithin(result[name], value, 1e-7 * Math.max(1, Math.abs(value)));
    }
  }
});
