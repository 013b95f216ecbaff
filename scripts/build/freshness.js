/** Tells whether dist is what a build would write now, so that `npm test` need not repeat the build of `npm ci`. */
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');

const ROOT = path.join(__dirname, '../..');
const RECORD = path.join(ROOT, 'node_modules/.cache/ttytint-build');

/** All that the build reads. The last file is npm's list of the packages that are installed. */
const SOURCES = [
  'lib',
  'bin',
  'scripts/build',
  'package.json',
  'tsconfig.json',
  'LICENSE',
  'node_modules/.package-lock.json',
];

function filesIn(place) {
  const stats = fs.statSync(path.join(ROOT, place), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [place] : [];
  return fs.readdirSync(path.join(ROOT, place)).flatMap((name) => filesIn(path.join(place, name)));
}

/** A hash of the names and contents of all files in `places`. Times would mislead after a checkout or a copy. */
function hashOf(places) {
  const hash = createHash('sha256');
  for (const file of places.flatMap(filesIn)) hash.update(`${file}\0`).update(fs.readFileSync(path.join(ROOT, file)));
  return hash.digest('hex');
}

/** Calls `build`, unless neither the sources nor dist have changed since it last succeeded. */
async function buildIfStale(build) {
  // Taken first, so that an edit during the build counts as a change.
  const sources = hashOf(SOURCES);
  const state = () => `${sources} ${hashOf(['dist'])}`;
  if (fs.existsSync(RECORD) && fs.readFileSync(RECORD, 'utf8') === state()) return;
  await build();
  fs.mkdirSync(path.dirname(RECORD), { recursive: true });
  fs.writeFileSync(RECORD, state());
}

module.exports = { buildIfStale };
