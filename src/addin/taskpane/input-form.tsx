import {
  Caption1,
  Field,
  type FieldProps,
  Input,
  type InputProps,
  makeStyles,
  Select,
  tokens,
} from '@fluentui/react-components';
import { type ReactElement, useId, useState } from 'react';
import { type Model, MODELS } from '../../credit/models';
import { PRESET_NAMES, type PresetName, PRESETS } from '../../credit/presets';
import { RATINGS } from '../../credit/ratings';
import { ARGUMENT_HELP } from '../../input/query';
import { capitalised } from './format';
import type { Inputs, TextInput } from './inputs';
import { useLayout } from './styles';

interface Props {
  readonly inputs: Inputs;
  readonly poolNames: readonly string[];
  /** Null while it is not known. */
  readonly modelInUse: Model | null;
  readonly error: Error | null;
  readonly onChange: (changes: Partial<Inputs>) => void;
}

const RATING_HINT = "Of the pool's loans, not of the tranche";
const OTHER_POOL_EXAMPLES = ['BB 20%, B 70%, CCC 10%', 'WARF 2720'];

const useStyles = makeStyles({
  row: {
    display: 'grid',
    gridAutoFlow: 'column',
    gridAutoColumns: 'minmax(0, 1fr)',
    gap: tokens.spacingHorizontalS,
  },
  control: { minWidth: 0, '& select': { minWidth: 0 } },
});

export function InputForm({ inputs, poolNames, modelInUse, error, onChange }: Props): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const suggestionsId = useId();
  // The choice stays where it was while a calculation is under way.
  const [shownModel, setShownModel] = useState(modelInUse);
  if (modelInUse && modelInUse !== shownModel) setShownModel(modelInUse);

  const textField = (name: TextInput, field: FieldProps, box?: InputProps): ReactElement => (
    // A message about an argument opens with that argument's name.
    <Field {...field} validationState={error?.message.startsWith(name) ? 'error' : 'none'}>
      <Input
        {...box}
        className={styles.control}
        value={inputs[name]}
        onChange={(_, { value }) => onChange({ [name]: value })}
        autoComplete="off"
        spellCheck={false}
      />
    </Field>
  );

  return (
    <div className={layout.stack}>
      {textField(
        'rating',
        { label: 'Pool rating', hint: RATING_HINT },
        { title: ARGUMENT_HELP.rating, list: suggestionsId },
      )}
      <datalist id={suggestionsId}>
        {[...poolNames, ...RATINGS, ...OTHER_POOL_EXAMPLES].map((suggestion) => (
          <option key={suggestion} value={suggestion} />
        ))}
      </datalist>
      <div className={styles.row}>
        {textField('maturity', { label: 'Maturity (y)' }, { title: ARGUMENT_HELP.maturity })}
        {textField('attach', { label: 'Attach' }, { title: ARGUMENT_HELP.attach })}
        {textField('detach', { label: 'Detach' }, { title: ARGUMENT_HELP.detach })}
      </div>
      <div className={styles.row}>
        <Field label="Model">
          <Select
            className={styles.control}
            value={shownModel ?? ''}
            onChange={(_, { value }) => onChange({ model: value as Model })}
          >
            {!shownModel && <option />}
            {MODELS.map((model) => (
              <option key={model} value={model}>
                {capitalised(model)}
              </option>
            ))}
          </Select>
        </Field>
        <Field label="Assumptions">
          <Select
            className={styles.control}
            value={inputs.preset ?? ''}
            onChange={(_, { value }) => onChange({ preset: (value as PresetName | '') || null })}
          >
            <option value="">The grid's</option>
            {PRESET_NAMES.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
        </Field>
      </div>
      {inputs.preset && <Caption1 className={layout.quiet}>{PRESETS[inputs.preset].help}</Caption1>}
      {textField('options', { label: 'Options' }, { placeholder: 'Such as coupon=4%; price=98%' })}
    </div>
  );
}
