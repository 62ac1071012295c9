/**
 * The VaR as Mutikainen et al. (2026) compute it: plain paths, and on each path and date the
 * survivors' loss distribution rebuilt loan by loan. It shares no code with the engine, so it is
 * both the speed baseline and an independent check. Typed arrays, and no allocation in its loops.
 */
import betainc from '@stdlib/math-base-special-betainc';
import betaincinv from '@stdlib/math-base-special-betaincinv';
import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';
import { randomBeta, randomNormal } from 'd3-random';
import { alea } from 'seedrandom';

export interface Loan {
  share: number;
  pd: number;
  recovery: number;
  spreadVolatility: number;
}
export interface Tranche {
  maturity: number;
  attach: number;
  detach: number;
}

const [STEPS, STATES, CONCENTRATION, CORRELATION, TAIL] = [256, 5, 20, 0.2, 0.03];

const cdf = (x: number): number => 0.5 * erfc(-x * Math.SQRT1_2);
const threshold = (pd: number, years: number): number =>
  -Math.SQRT2 * erfcinv(2 * (1 - (1 - pd) ** years));
const given = (limit: number, correlation: number, factor: number): number =>
  cdf((limit - Math.sqrt(correlation) * factor) / Math.sqrt(1 - correlation));

/** One less the mean recovery within each fifth of its Beta. */
function lossStates(recovery: number): number[] {
  const [a, b] = [recovery * CONCENTRATION, (1 - recovery) * CONCENTRATION];
  const partial = (state: number): number =>
    recovery * betainc(betaincinv(state / STATES, a, b), a + 1, b);
  return Array.from(
    { length: STATES },
    (_, state) => 1 - STATES * (partial(state + 1) - partial(state)),
  );
}

/** Each path's return, and the VaR that they give. */
export function reportMethod(
  loans: Loan[],
  { maturity, attach, detach }: Tranche,
  paths: number,
  seed = 'report',
): { returns: Float64Array; valueAtRisk: number } {
  const dates = Array.from({ length: Math.ceil(maturity) }, (_, k) => Math.min(k + 1, maturity));
  const recoveries = [...new Set(loans.map((loan) => loan.recovery))];
  const statesByRecovery = recoveries.map(lossStates);
  const states = loans.map((loan) => statesByRecovery[recoveries.indexOf(loan.recovery)]);
  const thresholds = dates.map((date) => loans.map((loan) => threshold(loan.pd, date)));
  const trancheLoss = (loss: number): number =>
    Math.min(1, Math.max(0, loss - attach) / (detach - attach));
  const buffers = [0, 1].map(() => new Float64Array(STEPS + 1));
  const [kernel, pds] = [new Float64Array(STEPS + 2), new Float64Array(loans.length)];
  const alive = new Uint8Array(loans.length).fill(1);

  function expectedLoss(lossSoFar: number, notional: number): number {
    let [mass, next] = buffers;
    const step = notional / STEPS;
    mass.fill(0)[0] = 1;
    for (let i = 0; i < loans.length; i++) {
      if (!alive[i]) continue;
      const width = Math.min(STEPS + 1, Math.floor(loans[i].share / step) + 1);
      kernel.fill(0, 0, width + 1)[0] = 1 - pds[i];
      for (const loss of states[i]) {
        const position = (loss * loans[i].share) / step;
        const below = Math.floor(position);
        kernel[below] += (pds[i] / STATES) * (below + 1 - position);
        kernel[below + 1] += (pds[i] / STATES) * (position - below);
      }
      next.fill(0);
      for (let shift = 0; shift <= width; shift++) {
        const weight = kernel[shift];
        if (weight === 0) continue;
        let k = 0;
        for (; k + shift < STEPS; k++) next[k + shift] += weight * mass[k];
        for (; k <= STEPS; k++) next[STEPS] += weight * mass[k];
      }
      const filled = next;
      next = mass;
      mass = filled;
    }
    let sum = 0;
    for (let k = 0; k <= STEPS; k++) sum += mass[k] * trancheLoss(lossSoFar + k * step);
    return sum;
  }

  function legs(
    from: number,
    lossSoFar: number,
    notional: number,
    pdOf: (loan: number, date: number) => number,
  ): number[] {
    let [annuity, lost] = [0, trancheLoss(lossSoFar)];
    for (let d = from; d < dates.length; d++) {
      for (let i = 0; i < loans.length; i++) pds[i] = pdOf(i, d);
      lost = expectedLoss(lossSoFar, notional);
      annuity += (dates[d] - d) * (1 - lost);
    }
    return [annuity, lost - trancheLoss(lossSoFar)];
  }

  const [annuityToday, protectionToday] = legs(0, 0, 1, (i, d) => cdf(thresholds[d][i]));
  const spread = protectionToday / annuityToday;
  const volatility = loans.reduce((sum, loan) => sum + loan.share * loan.spreadVolatility, 0);
  const random = alea(seed);
  const normal = randomNormal.source(random)();
  const drawRecovery = loans.map(({ recovery }) =>
    randomBeta.source(random)(recovery * CONCENTRATION, (1 - recovery) * CONCENTRATION),
  );
  const firstYear = new Float64Array(loans.length);

  const returns = Float64Array.from({ length: paths }, () => {
    const factor = normal();
    let [loss, notional] = [0, 1];
    loans.forEach(({ share }, i) => {
      firstYear[i] = given(thresholds[0][i], CORRELATION, factor);
      alive[i] = Number(random() >= firstYear[i]);
      if (alive[i]) return;
      loss += share * (1 - drawRecovery[i]());
      notional -= share;
    });
    const [annuity, protection] = legs(1, loss, notional, (i, d) =>
      Math.max(
        0,
        (given(thresholds[d][i], CORRELATION / dates[d], factor) - firstYear[i]) /
          (1 - firstYear[i]),
      ),
    );
    const lost = trancheLoss(loss);
    return (
      spread * (1 - lost / 2) -
      lost +
      spread * annuity -
      protection -
      maturity * volatility * normal()
    );
  });
  return { returns, valueAtRisk: -returns.toSorted()[Math.floor(TAIL * paths)] };
}

/** Of the VaR from `paths` paths, by resampling the returns at hand. */
export function standardErrorOf(returns: Float64Array, paths: number): number {
  const random = alea('resampling');
  const estimates = Array.from(
    { length: 400 },
    () =>
      Float64Array.from(
        { length: paths },
        () => returns[Math.floor(random() * returns.length)],
      ).sort()[Math.floor(TAIL * paths)],
  );
  const mean = estimates.reduce((sum, each) => sum + each) / estimates.length;
  return Math.sqrt(estimates.reduce((sum, each) => sum + (each - mean) ** 2, 0) / estimates.length);
}
