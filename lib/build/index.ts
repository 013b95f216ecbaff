export { type ConstantOptions, defines, globals } from './constants';
export { plugin } from './plugin';
