import { fail, type Span } from '../parser/nodes.js';
import type { PageSettings } from '../runtime/page.js';
import type { Unit } from './unit.js';

export function pageSettings(unit: Unit): PageSettings {
  const { directives, properties, page } = unit;
  const buffer = directives.get('buffer');
  const bufferSize = sizeOf(buffer?.value ?? properties.buffer ?? '8kb', buffer ?? unit.start);
  const autoFlush = directives.flag('autoFlush', true);
  if (bufferSize === 0 && !autoFlush)
    fail(directives.get('autoFlush')!, 'A page with no buffer must have autoFlush on.');

  let contentType = directives.get('contentType')?.value ?? properties.defaultContentType ?? '';
  contentType ||= page.xml ? 'text/xml' : 'text/html';
  const encoding = page.xml ? 'UTF-8' : page.encoding;
  if (encoding !== null && !contentType.includes('charset=')) contentType += `;charset=${encoding}`;
  return {
    contentType,
    bufferSize,
    autoFlush,
    session: directives.flag('session', true),
    errorPage: directives.get('errorPage')?.value || null,
    isErrorPage: directives.flag('isErrorPage', false),
    info: directives.get('info')?.value ?? '',
  };
}

function sizeOf(text: string, at: Span): number {
  if (text.toLowerCase() === 'none') return 0;
  const kilobytes = /^(\d{1,6})kb$/i.exec(text)?.[1];
  return 1024 * Number(kilobytes ?? fail(at, `The buffer must be "none" or a size such as "16kb", not "${text}".`));
}
