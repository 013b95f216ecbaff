/** `npm test` makes a quick run. `.ci/run` sets `TTYTINT_TEST_FULL` to make a full one. */

/** It is read at once, because tests clear the variables of ttytint. */
const IS_FULL = Boolean(process.env.TTYTINT_TEST_FULL);

/** The options of a test that takes seconds, and that a quick run leaves out. The coverage must not depend on it. */
const FULL_ONLY = { skip: !IS_FULL && 'it is slow; set TTYTINT_TEST_FULL=1' };

module.exports = { IS_FULL, FULL_ONLY };
