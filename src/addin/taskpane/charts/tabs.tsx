import { Tab, TabList } from '@fluentui/react-components';
import type { KeyboardEvent, ReactElement } from 'react';

interface Props<Name> {
  readonly names: readonly Name[];
  readonly selected: Name;
  readonly onSelect: (name: Name) => void;
}

const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** Fluent's tabs with our arrow keys. Its own need hidden tab stops, which axe-core flags. */
export function Tabs<Name extends string>({
  names,
  selected,
  onSelect,
}: Props<Name>): ReactElement {
  function move({ key, currentTarget }: KeyboardEvent): void {
    if (!(key in STEPS)) return;
    const next = (names.indexOf(selected) + STEPS[key] + names.length) % names.length;
    currentTarget.querySelectorAll('button')[next].focus();
    onSelect(names[next]);
  }

  return (
    <TabList
      size="small"
      data-tabster={undefined}
      selectedValue={selected}
      onTabSelect={(_, { value }) => onSelect(value as Name)}
      onKeyDown={move}
    >
      {names.map((name) => (
        <Tab key={name} value={name} tabIndex={name === selected ? 0 : -1}>
          {name}
        </Tab>
      ))}
    </TabList>
  );
}
