import { freshTutorial, TUTORIAL } from '../support/tutorial';

const sections = TUTORIAL.split(/^## /m).filter((section) => section.includes('```sh'));
const titleOf = (section: string) => section.split('\n')[0];

// The quarter builds two grids, so test/e2e/tutorial.test.ts runs it.
test.each(sections.map(titleOf).filter((title) => title !== 'A quarter'))(
  '"%s" shows what its commands print',
  (title) => expect(freshTutorial(title)).toBe(TUTORIAL),
);

test('each figure in bold is in the output above it', () => {
  const steps = TUTORIAL.split('```text').slice(1);
  const figures = steps.flatMap((step) => {
    const printed = step.split('```')[0].match(/\d[\d.,]*%?/g);
    const quoted = step.match(/(?<=\*\*)\d[\d.,]*%?(?=\*\*)/g) ?? [];
    return quoted.map((figure) => ({ figure, isPrinted: printed?.includes(figure) }));
  });
  expect(figures.length).toBeGreaterThan(10);
  expect(figures.filter(({ isPrinted }) => !isPrinted)).toEqual([]);
});
