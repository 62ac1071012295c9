import { freshTutorial, TUTORIAL } from '../support/tutorial';

test('the tutorial\'s "A quarter" shows what its commands print', () => {
  expect(freshTutorial('A quarter')).toBe(TUTORIAL);
});
