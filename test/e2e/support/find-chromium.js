// Plain JavaScript, since the benchmarks use it too.
const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');
const { chromium } = require('playwright-core');

function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
    );
  const found =
    process.env.CHROMIUM_PATH ?? [...onPath, chromium.executablePath()].find(existsSync);
  if (found) return found;
  throw new Error('No Chromium found. Install it, or set CHROMIUM_PATH to Chrome or Edge.');
}

module.exports = { findChromium };
