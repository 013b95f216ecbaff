import { mapConstants } from './constants';

Object.assign(globalThis, mapConstants({ strip: true }, String));
