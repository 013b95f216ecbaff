const { readFileSync, readdirSync } = require('node:fs');
const path = require('node:path');

/** The part of the MIT licence that follows the copyright. */
const MIT_TERMS = /Permission is hereby granted,.*?DEALINGS\s+IN\s+THE\s+SOFTWARE\./gs;
const OWN_TERMS = readFileSync(path.join(__dirname, '../../LICENSE'), 'utf8').match(MIT_TERMS)[0];

const wordsOf = (text) => text.replace(/\s+/g, ' ');

/** The licences of the packages that are bundled. Terms that are word for word the usual ones stand once, at the end. */
function noticesFor(names) {
  const notices = names.map((name) => {
    const folder = path.join(__dirname, '../../node_modules', name);
    const file = readdirSync(folder).find((candidate) => /^license/i.test(candidate));
    const licence = readFileSync(path.join(folder, file), 'utf8').replace(MIT_TERMS, (terms) =>
      wordsOf(terms) === wordsOf(OWN_TERMS)
        ? 'The terms of the MIT licence apply. They are at the end of this file.'
        : terms,
    );
    return `ttytint bundles ${name}, under this licence:\n\n${licence}`;
  });
  return [...notices, `The terms of the MIT licence:\n\n${OWN_TERMS}\n`].join('\n\n');
}

module.exports = { noticesFor };
