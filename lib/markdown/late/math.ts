export { texToText } from '../math/formula';
