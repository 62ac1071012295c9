import { createPublicKey } from 'node:crypto';
import { BUILD_FILES } from '../../io/build-files';
import { checkSignature } from '../../io/signature';
import { attempt, type Check } from '../../verify/check';
import { checkCsv, checkWorkbook } from '../../verify/derived-files';
import { checkHash, checkValues, readScope, type Scope } from '../../verify/grid-checks';
import { serialise } from '../record';
import { readSection } from '../section';
import type { Planner } from '../step';
import { judge } from './checks';
import { GRID_SIGNATURE } from './sign';

export const planVerify: Planner = ({ key, threads, command }, entry) => {
  const { flags, inputs } = readSection(entry, { command: command('verify'), except: ['strict'] });
  const read = (): Scope => readScope({ ...flags, ...threads });
  const asked = entry?.parse(read) ?? read();
  if (asked.key && !key) {
    entry?.refuse('public_key is given, but nothing is signed.', 'Add sign, or leave it out.');
  }
  const scope = { ...asked, key: asked.key ?? (key && createPublicKey(key)) };
  const needs = [...Object.values(BUILD_FILES), ...(key ? [GRID_SIGNATURE] : [])];
  return {
    inputs,
    options: flags,
    needs,
    make: async (pathOf) => {
      const withNames = (text: string): string =>
        needs.reduceRight((rest, name) => rest.replaceAll(pathOf(name), name), text);
      const checks = (await checkBuild(pathOf, scope)).map((check) => ({
        ...check,
        detail: withNames(check.detail),
      }));
      return { ...judge(checks), files: { 'verification.json': serialise({ checks }) } };
    },
  };
};

/** The checks of `verify FOLDER`, on files that need not yet share a folder. */
async function checkBuild(pathOf: (name: string) => string, scope: Scope): Promise<Check[]> {
  const { grid, hash } = checkHash(pathOf(BUILD_FILES.grid));
  if (!grid) return [hash];
  const { key, sample, flags } = scope;
  const signature =
    key &&
    attempt('signature', () => {
      checkSignature(grid, pathOf(GRID_SIGNATURE), key);
      return `signed by the key in ${flags.publicKey ?? 'sign'}`;
    });
  return [
    hash,
    ...(signature ? [signature] : []),
    await checkValues(grid, scope),
    await checkCsv(grid, pathOf(BUILD_FILES.csv)),
    await checkWorkbook(grid, pathOf(BUILD_FILES.workbook), sample === null),
  ];
}
