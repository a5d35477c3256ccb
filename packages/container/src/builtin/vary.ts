import type { HttpServletResponse } from '@nodelet/servlet-api';
import { splitList } from './init-parameters.js';

/** Adds the name of a request header to `Vary`, which stays one header and names nothing twice. */
export function addVary(response: HttpServletResponse, name: string): void {
  const names = new Set(splitList(response.getHeaders('Vary').join(',').toLowerCase()));
  if (names.has('*') || names.has(name.toLowerCase())) return;
  response.setHeader('Vary', [...names, name].join(','));
}
