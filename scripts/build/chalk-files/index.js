module.exports = require('./chalk.js').chalk4;
