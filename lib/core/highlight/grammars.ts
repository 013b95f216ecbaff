/**
 * CodeMirror's grammars, which read one line at a time. This is a file of its own in the package, and is loaded
 * when the first such code is drawn. It imports nothing of ours, so that it shares no module with the rest.
 */
export { c, cpp, java } from '@codemirror/legacy-modes/mode/clike';
export { css } from '@codemirror/legacy-modes/mode/css';
export { diff } from '@codemirror/legacy-modes/mode/diff';
export { go } from '@codemirror/legacy-modes/mode/go';
export { python } from '@codemirror/legacy-modes/mode/python';
export { rust } from '@codemirror/legacy-modes/mode/rust';
export { shell } from '@codemirror/legacy-modes/mode/shell';
export { standardSQL } from '@codemirror/legacy-modes/mode/sql';
export { toml } from '@codemirror/legacy-modes/mode/toml';
export { html, xml } from '@codemirror/legacy-modes/mode/xml';
export { yaml } from '@codemirror/legacy-modes/mode/yaml';
export { StringStream } from '@codemirror/streamparser';
