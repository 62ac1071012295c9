/** A quarter's file: a configuration with a label and a date, and a key for each step's inputs. */
import { posix } from 'node:path';
import { isInputError } from '../../src/credit/input-error';
import {
  type Configuration,
  CONFIGURATION_KEYS,
  parseConfiguration,
} from '../../src/input/configuration';
import { assertLabelCanNameFolder } from '../../src/input/grid-notes';
import { Entry } from './entry';
import { QUARTER_KEYS, withoutQuarterKeys } from './step-names';

export interface QuarterFile {
  readonly path: string;
  readonly label: string;
  readonly as_of: string;
  /** The quarter's folder. */
  readonly out: string;
  /** The top-level keys that have a value. */
  readonly entries: Readonly<Partial<Record<string, Entry>>>;
}

export function readQuarterFile(path: string): QuarterFile {
  const root: Entry = Entry.ofFile(path);
  // First, since a newer file may well have keys that are unknown here.
  root.child('format_version').parse((format_version) => parseConfiguration({ format_version }));
  const entries = root.keys(['label', 'as_of', ...QUARTER_KEYS, ...CONFIGURATION_KEYS]);

  const { label, as_of } = configurationIn(root).notes;
  if (label === null) root.refuse('the quarter has no label.', 'Add one, as in "label: 2027Q1".');
  if (as_of === null)
    root.refuse('the quarter has no date.', 'Add one, as in "as_of: 2027-03-31".');
  entries.label?.parse(() => assertLabelCanNameFolder(label));
  const out = posix.normalize(entries.out?.path() ?? label).replace(/(?<=.)\/$/, '');
  return { path, label, as_of, out, entries };
}

/** A fault is laid at the first key after which the configuration cannot be read. */
function configurationIn(root: Entry): Configuration {
  const content = withoutQuarterKeys(root.value) as object;
  const pairs = Object.entries(content);
  const isSound = (count: number): boolean => {
    try {
      return Boolean(parseConfiguration(Object.fromEntries(pairs.slice(0, count))));
    } catch (error) {
      if (isInputError(error)) return false;
      throw error;
    }
  };
  const culprit = pairs.find((_, at) => !isSound(at + 1));
  return (culprit ? root.child(culprit[0]) : root).parse(() => parseConfiguration(content));
}
