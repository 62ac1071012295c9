import { counted } from '../../../src/report/figure-text';
import type { Made } from '../step';

interface Check {
  readonly passed: boolean;
  readonly detail: string;
  readonly name?: string;
}

/** The verdict of a step that makes checks. It says what each failed one found. */
export function judge(checks: readonly Check[]): Pick<Made, 'failed' | 'verdict'> {
  const failures = checks
    .filter(({ passed }) => !passed)
    .map(({ name, detail }) => (name ? `${name}: ${detail}` : detail).replace(/\.$/, ''));
  const all = counted(checks.length, 'check');
  return failures.length === 0
    ? { failed: false, verdict: `All ${all} passed.` }
    : { failed: true, verdict: `${failures.length} of ${all} failed: ${failures.join('; ')}.` };
}
