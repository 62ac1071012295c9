import { makeStyles, mergeClasses, Subtitle2, tokens } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import { useLayout } from './styles';

const useStyles = makeStyles({
  section: {
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    paddingTop: tokens.spacingVerticalM,
  },
  title: { margin: 0 },
});

export function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  return (
    <section aria-label={title} className={mergeClasses(layout.stack, styles.section)}>
      <Subtitle2 as="h2" className={styles.title}>
        {title}
      </Subtitle2>
      {children}
    </section>
  );
}
