import {
  Field,
  type FieldProps,
  Input,
  type InputProps,
  makeStyles,
  Radio,
  RadioGroup,
  tokens,
} from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { type Model, MODELS } from '../../credit/assumptions';
import { ARGUMENT_HELP } from '../../input/query';
import type { Inputs, TextInput } from './inputs';

interface Props {
  readonly inputs: Inputs;
  /** Null while it is not known. */
  readonly modelInUse: Model | null;
  readonly error: Error | null;
  readonly onChange: (changes: Partial<Inputs>) => void;
}

const useStyles = makeStyles({
  form: { display: 'grid', gap: tokens.spacingVerticalS },
  tranche: {
    display: 'grid',
    gridTemplateColumns: 'repeat(3, minmax(0, 1fr))',
    gap: tokens.spacingHorizontalS,
  },
  input: { minWidth: 0 },
  model: { textTransform: 'capitalize' },
});

export function InputForm({ inputs, modelInUse, error, onChange }: Props): ReactElement {
  const styles = useStyles();
  // The button stays where it was while a calculation is under way.
  const [shownModel, setShownModel] = useState(modelInUse);
  if (modelInUse && modelInUse !== shownModel) setShownModel(modelInUse);

  const textField = (name: TextInput, field: FieldProps, box?: InputProps): ReactElement => (
    // A message about an argument opens with that argument's name.
    <Field {...field} validationState={error?.message.startsWith(name) ? 'error' : 'none'}>
      <Input
        {...box}
        className={styles.input}
        value={inputs[name]}
        onChange={(_, { value }) => onChange({ [name]: value })}
        autoComplete="off"
        spellCheck={false}
      />
    </Field>
  );

  return (
    <div className={styles.form}>
      {textField('rating', { label: 'Pool rating', hint: ARGUMENT_HELP.rating })}
      <div className={styles.tranche}>
        {textField('maturity', { label: 'Maturity (y)' }, { title: ARGUMENT_HELP.maturity })}
        {textField('attach', { label: 'Attach' }, { title: ARGUMENT_HELP.attach })}
        {textField('detach', { label: 'Detach' }, { title: ARGUMENT_HELP.detach })}
      </div>
      <Field label="Model">
        <RadioGroup
          layout="horizontal"
          value={shownModel ?? ''}
          onChange={(_, { value }) => onChange({ model: value as Model })}
        >
          {MODELS.map((model) => (
            <Radio key={model} value={model} label={model} className={styles.model} />
          ))}
        </RadioGroup>
      </Field>
      {textField(
        'options',
        { label: 'Options' },
        { placeholder: 'Such as recovery=40%; mode=live' },
      )}
    </div>
  );
}
