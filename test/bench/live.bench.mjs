import { join } from 'node:path';
import { MODELS } from '../../dist/src/credit/models.js';
import { trancheRisk } from '../../dist/src/index.js';
import { median, medianMilliseconds, report, timedNode } from './measure.mjs';

const LIBRARY = JSON.stringify(join(import.meta.dirname, '../../dist/src/index.js'));

/** The first call in a new process: nothing cached, and nothing yet compiled. */
function coldMilliseconds(tranche, model) {
  const script = `
    const { trancheRisk } = require(${LIBRARY});
    const start = performance.now();
    trancheRisk(${JSON.stringify(tranche)}, { model: '${model}' });
    console.log(performance.now() - start);`;
  return median(Array.from({ length: 5 }, () => Number(timedNode('-e', script).stdout)));
}

export default function () {
  for (const [rating, maturity] of [
    ['B', 5.5],
    ['CCC', 12],
  ]) {
    for (const model of MODELS) {
      const time = coldMilliseconds({ rating, maturity, attach: 0.14, detach: 0.18 }, model);
      report(
        `Cold live cell: ${rating}, 14–18%, ${maturity} years, ${model}`,
        time,
        'ms',
        'under 500',
      );
    }
    const [correlated, market] = ['correlated', 'market'].map((model) =>
      medianMilliseconds(() =>
        trancheRisk({ rating, maturity, attach: 0.14, detach: 0.18 }, { model }),
      ),
    );
    report('  warm, market', market, 'ms');
    report('  against correlated', market / correlated, '×', 'at most 3');
  }
}
