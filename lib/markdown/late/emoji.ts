/** GitHub's emoji by their names. Each file of this folder is one of its own in the package, and loads when it is first needed. */
export { default as emoji } from 'markdown-it-emoji/lib/data/full.mjs';
