import type { QuadratureNode } from './quadrature';
import { type Distribution, tabulate } from './tabulated';

export function student(dof: number): Distribution {
  return tabulate((x) => (1 + (x * x) / dof) ** (-(dof + 1) / 2), 0, 1);
}

/** The trapezoidal rule for E[f(√(W/ν))], W ~ χ²(ν), in steps of the logarithm. */
export function chiScaleNodes(dof: number, logStep: number): QuadratureNode[] {
  const step = Math.min(logStep, 0.55 / Math.sqrt(dof));
  const nodeAt = (index: number): QuadratureNode => {
    const x = Math.exp(index * step);
    return { x, weight: Math.exp(dof * (index * step - (x * x - 1) / 2)) };
  };
  const nodes: QuadratureNode[] = [];
  let index = 0;
  while (nodeAt(index - 1).weight > 1e-8) index--;
  while (nodeAt(index).weight > 1e-8) nodes.push(nodeAt(index++));
  const total = nodes.reduce((sum, { weight }) => sum + weight, 0);
  return nodes.map(({ x, weight }) => ({ x, weight: weight / total }));
}
