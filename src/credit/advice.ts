/**
 * Text for the user that may mention options. An option is typed in its own way as a flag, in a
 * formula and in the library, so it stays data until a front end words it.
 */

export interface OptionMention {
  /** With hyphens, such as `date-order`. */
  readonly option: string;
  readonly value?: string;
}

export type Advice = string | readonly (string | OptionMention)[];

/** How the user of one front end types an option. */
export type Spelling = (mention: OptionMention) => string;

export const option = (name: string, value?: string): OptionMention => ({ option: name, value });

/** A template's tag: advice`Choose one with ${option('sheet', 'NAME')}.` */
export function advice(
  texts: TemplateStringsArray,
  ...inserts: readonly (Advice | OptionMention | number)[]
): Advice {
  return texts.flatMap((text, at) => {
    const insert = inserts[at] ?? [];
    return [text, typeof insert === 'number' ? String(insert) : insert].flat();
  });
}

export function joinAdvice(parts: readonly Advice[], separator: string): Advice {
  return parts.flatMap((part, at) => (at === 0 ? part : [separator, part].flat()));
}

export function word(text: Advice, spelling: Spelling): string {
  if (typeof text === 'string') return text;
  return text.map((part) => (typeof part === 'string' ? part : spelling(part))).join('');
}

/** `--sheet NAME` */
export const asFlag: Spelling = ({ option, value }) =>
  value === undefined ? `--${option}` : `--${option} ${value}`;

/** `sheet=NAME` */
export const asFormulaOption: Spelling = ({ option, value }) =>
  value === undefined ? option : `${option}=${value}`;

/** `sheet: NAME`, in a configuration file or the library's options. */
export const asKey: Spelling = ({ option, value }) => {
  const key = option.replaceAll('-', '_');
  return value === undefined ? key : `${key}: ${value}`;
};
