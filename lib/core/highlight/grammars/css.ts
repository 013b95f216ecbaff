export { css, less, sCSS } from '@codemirror/legacy-modes/mode/css';
