const { setTimeout: sleep } = require('node:timers/promises');

/** Waits until `read` gives something truthy, and gives that. It throws after a time that no busy machine needs. */
async function until(read) {
  for (const end = Date.now() + 30_000; Date.now() < end; await sleep(5)) {
    const result = await read();
    if (result) return result;
  }
  throw new Error(`Timed out waiting for ${read}`);
}

module.exports = { until };
