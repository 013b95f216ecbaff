/** Usage: node scripts/build/index.js. Builds dist, unless it is up to date. */
const { buildIfStale } = require('./freshness');

// The compiler and the bundler take a second to load, so they wait until they are needed.
buildIfStale(() => require('./dist').writeDist()).catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
