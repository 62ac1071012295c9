// A quarter whose steps take no time. Plain JavaScript, since a process that is to be killed runs it.
const { readFileSync } = require('node:fs');

/** `build` depends on `pd`, and `book` on the grid and on notes.csv. `changes` replace steps' parts. */
function toyPlan(readInput, { pd = 3, changes = {}, ...rest } = {}) {
  const notes = readInput('notes', 'notes.csv');
  const step = (name, parts) => ({
    name,
    inputs: [],
    options: {},
    needs: [],
    ...parts,
    ...changes[name],
  });
  const made = (files) => ({ verdict: 'Made.', files });
  const steps = [
    step('build', { options: { pd }, make: () => made({ 'grid.txt': `pd ${pd}` }) }),
    step('validate', { needs: ['grid.txt'], make: () => made({ 'validation.html': 'Sound' }) }),
    step('book', {
      inputs: [notes],
      needs: ['grid.txt'],
      make: (pathOf) => made({ 'book.txt': `${readFileSync(pathOf('grid.txt'))}: ${notes.bytes}` }),
    }),
    step('site', { make: () => made({ 'site/grids/index.json': '{}' }) }),
  ];
  const head = { label: '2027Q1', as_of: '2027-03-31', out: '2027Q1' };
  return { ...head, inputs: [notes], warnings: [], key: null, steps, ...rest };
}

module.exports = { toyPlan };
