export { css } from '@codemirror/legacy-modes/mode/css';
