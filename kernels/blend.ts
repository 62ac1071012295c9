// AssemblyScript. Its twin is `blendInPlace` in src/maths/counts.ts: the same sums in the same
// order, two points at a time. The distribution starts at address 0.
export function blend(low: i32, high: i32, shift: i32, stay: f64, near: f64, far: f64): void {
  const stays = f64x2.splat(stay);
  const nears = f64x2.splat(near);
  const fars = f64x2.splat(far);
  const back = 8 * shift;
  const start = 8 * low;
  let at = 8 * (high - 1);
  for (; at >= start; at -= 16) {
    const kept = f64x2.mul(stays, v128.load(at));
    const fromNear = f64x2.mul(nears, v128.load(at - back));
    const fromFar = f64x2.mul(fars, v128.load(at - back - 8));
    v128.store(at, f64x2.add(f64x2.add(kept, fromNear), fromFar));
  }
  if (at + 8 === start) {
    const kept = stay * load<f64>(start);
    store<f64>(start, kept + near * load<f64>(start - back) + far * load<f64>(start - back - 8));
  }
}
