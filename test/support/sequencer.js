// Starts the slow projects' suites first, so that quick ones keep every core busy to the end.
const { default: Sequencer } = require('@jest/test-sequencer');

const isQuick = (suite) => suite.context.config.displayName.name === 'unit';

module.exports = class extends Sequencer {
  async sort(suites) {
    return (await super.sort(suites)).toSorted((a, b) => isQuick(a) - isQuick(b));
  }
};
