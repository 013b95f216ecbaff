const { readFileSync, readdirSync } = require('node:fs');
const path = require('node:path');

/** The licences of the packages that are bundled. */
function noticesFor(names) {
  const notices = names.map((name) => {
    const folder = path.join(__dirname, '../../node_modules', name);
    const file = readdirSync(folder).find((candidate) => /^license/i.test(candidate));
    return `ttytint bundles ${name}, under this licence:\n\n${readFileSync(path.join(folder, file), 'utf8')}`;
  });
  return notices.join('\n\n');
}

module.exports = { noticesFor };
