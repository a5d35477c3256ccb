/**
 * Node keeps one module for each URL. An application's modules carry its number in their query, so that each
 * application, and each reload of one, has instances of its own.
 */
const TAG = /\?nodelet=(\d+)$/;

/** The global function through which a module hands over its exports, so that its classes get their Java names. */
export const ON_MODULE = 'nodelet.onModule';
/** The scheme of a specifier that is to be resolved as if another file had imported it. */
export const ON_BEHALF = 'nodelet-import:';

export function tagOf(url: string | undefined): string | null {
  return TAG.exec(url ?? '')?.[1] ?? null;
}

export function tagged(url: string, tag: string): string {
  return `${url}?nodelet=${tag}`;
}
