import type { Roles } from '../core/sgr/role-types';
import { roleStyle } from '../core/sgr/roles';
import { parseSpec, type Spec } from '../core/sgr/spec';
import type { Style } from '../kernel/sgr/style';

/** The style that an option gives, or else that of `role`, which needs no parser to be loaded. */
export function styleOrRole(spec: Spec | undefined, role: keyof Roles): Style {
  return spec === undefined ? roleStyle(role) : parseSpec(spec);
}
