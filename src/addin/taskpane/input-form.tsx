import { Field, Input, makeStyles, Radio, RadioGroup, tokens } from '@fluentui/react-components';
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

  const textBox = (
    name: TextInput,
    hints: { title?: string; placeholder?: string },
  ): ReactElement => (
    <Input
      {...hints}
      className={styles.input}
      value={inputs[name]}
      onChange={(_, { value }) => onChange({ [name]: value })}
      // A message about an argument opens with that argument's name.
      aria-invalid={error?.message.startsWith(name)}
      autoComplete="off"
      spellCheck={false}
    />
  );

  return (
    <div className={styles.form}>
      <Field label="Pool rating" hint={ARGUMENT_HELP.rating}>
        {textBox('rating', {})}
      </Field>
      <div className={styles.tranche}>
        <Field label="Maturity, years">
          {textBox('maturity', { title: ARGUMENT_HELP.maturity })}
        </Field>
        <Field label="Attach">{textBox('attach', { title: ARGUMENT_HELP.attach })}</Field>
        <Field label="Detach">{textBox('detach', { title: ARGUMENT_HELP.detach })}</Field>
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
      <Field label="Options">
        {textBox('options', { placeholder: 'Such as correlation=30%; mode=live' })}
      </Field>
    </div>
  );
}
