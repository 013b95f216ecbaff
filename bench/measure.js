/** Holds one side of one row in a process of its own. At each message it times a batch, and answers with the nanoseconds for each call. */
const { RELEASE, useRelease } = require('./released');

const WARM_UP_MS = 200;
const BATCH_MS = 5;

let consumed = 0;

/** Reading a character makes V8 really join a string, as a write would. */
async function timeBatch(work, size, first = 0) {
  let sum = 0;
  const start = performance.now();
  for (let call = 0; call < size; call++) {
    let result = work(first + call);
    if (typeof result === 'object') result = await result;
    sum = (sum + (typeof result === 'string' ? result.length + result.charCodeAt(0) : result)) | 0;
  }
  consumed ^= sum;
  return performance.now() - start;
}

async function measure([suite, name, side]) {
  const row = require(`./suites/${suite}`).find((candidate) => candidate.name === name);
  if (side === RELEASE.version) useRelease();
  const work = await (row.sides[side] ?? row.sides.ttytint)();
  // Never fewer calls than there are inputs, unless each call is long.
  let size = row.batch ?? 1024;
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) {
    if ((await timeBatch(work, size)) < BATCH_MS) size *= 2;
  }
  process.on('message', async (turn) => {
    process.send(((await timeBatch(work, size, turn)) * 1e6) / size);
    globalThis.consumed = consumed;
  });
  // A peer may have left a timer running.
  process.on('disconnect', () => process.exit());
  process.send('ready');
}

measure(process.argv.slice(2));
