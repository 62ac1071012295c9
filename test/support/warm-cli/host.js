// A process that runs the compiled command line once for each message. A fresh process spends most
// of a small command loading and optimising the engine; this one keeps both between commands.
const { createRequire } = require('node:module');

const [main] = process.argv.splice(2);
const requireFromMain = createRequire(main);

// The commands share one worker thread, which stays as warm, and leaves a core to the next suite.
const piscina = requireFromMain('piscina');
const { Piscina } = piscina;
let pool;
piscina.Piscina = function (options) {
  pool ??= new Piscina({ ...options, minThreads: 1, maxThreads: 1 });
  return { run: (task) => pool.run(task), destroy() {} };
};

let output;
for (const name of ['stdout', 'stderr']) {
  process[name].write = (text) => ((output[name] += text), true);
  process[name].setMaxListeners(0);
}

process.on('message', ({ args, cwd }) => {
  output = { stdout: '', stderr: '' };
  process.argv = [process.execPath, main, ...args];
  process.exitCode = 0;
  process.chdir(cwd);

  // A command has ended when its own process would have: with nothing left to wait for.
  process.channel.unref();
  process.once('beforeExit', () => {
    process.channel.ref();
    process.send({ status: process.exitCode, ...output });
  });
  delete require.cache[main];
  requireFromMain(main);
});
