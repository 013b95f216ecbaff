export { StringStream } from '@codemirror/streamparser';
export { copyOf } from './rules';
