import { mapConstants } from './constants';

const scope = globalThis as Record<string, unknown>;

// A test runner's `define` may have put real values there already.
for (const [name, code] of Object.entries(mapConstants({}, String))) scope[name] ||= code;
