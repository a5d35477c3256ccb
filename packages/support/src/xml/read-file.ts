import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Problems } from '../problems.js';
import { parseXml } from './parse.js';
import { XML_LIMITS, XmlError, type EntityResolver, type XmlDocument } from './tree.js';

interface SizeLimit {
  readonly maxBytes: number;
  /** The flag that sets it. */
  readonly setting?: string;
}

/** Looks before it reads, so that a pipe cannot block and a huge file is not loaded. */
function readBounded(path: string, { maxBytes, setting }: SizeLimit): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is not a file. Check the path.');
    if (stats.size > maxBytes) {
      throw new Error(`it is larger than ${maxBytes} bytes. Make it smaller${setting ? `, or raise ${setting}` : ''}.`);
    }
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    const reason =
      code === 'ENOENT' ? 'it does not exist. Check the path.' : `${code}. Check its path and permissions.`;
    throw new Error(reason, { cause: error });
  }
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

function pathOf(systemId: string, base: string): string {
  if (/^file:\//i.test(systemId)) return fileURLToPath(systemId);
  const path = systemId.replace(/^file:/i, '');
  if (/^([a-z][a-z\d+.-]+:|\/\/|\\\\)/i.test(path)) {
    throw new Error('nothing is ever fetched. Copy it into the application and give its relative path.');
  }
  return resolve(
    base,
    path.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString()),
  );
}

/** Reads entities from inside `root` alone, wherever links lead. */
function resolverWithin(root: string, file: string, displayName: string, limit: SizeLimit): EntityResolver {
  const paths = new Map([[displayName, resolve(file)]]);
  return (systemId, from) => {
    const base = dirname(paths.get(from)!);
    const path = pathOf(systemId, base);
    let inside = isInside(resolve(root), path);
    try {
      inside = isInside(realpathSync(root), realpathSync(path));
    } catch {
      // It is missing. Reading it says so, unless it is outside, where even that is not told.
    }
    if (!inside) throw new Error('it is outside the application. Copy it inside and give its relative path.');
    const name = join(dirname(from), relative(base, path)).replaceAll(sep, '/');
    paths.set(name, path);
    return { file: name, bytes: readBounded(path, limit) };
  };
}

/**
 * Reads an XML file, adding what is wrong to `problems` instead of throwing. After a fault, `complete` is false and the
 * tree holds what could be read; null means that nothing could. External entities are read only from inside `root`.
 */
export function readXmlFile(
  file: string,
  { displayName = file, root, limit = XML_LIMITS }: { displayName?: string; root?: string; limit?: SizeLimit },
  problems: Problems,
): (XmlDocument & { complete: boolean }) | null {
  let bytes;
  try {
    bytes = readBounded(file, limit);
  } catch (error) {
    problems.error({ file: displayName, line: 1, column: 1 }, `the file cannot be read: ${(error as Error).message}`);
    return null;
  }
  let document;
  let complete = true;
  const report = ({ at, reason }: XmlError): void => {
    problems.error(at, reason);
    complete = false;
  };
  try {
    const resolveEntity = root === undefined ? undefined : resolverWithin(root, file, displayName, limit);
    document = parseXml(bytes, {
      file: displayName,
      limits: { maxBytes: limit.maxBytes },
      resolveEntity,
      onUnreadEntity: report,
    });
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    report(error);
    document = error.partial;
  }
  for (const warning of document?.warnings ?? []) problems.warning(warning, warning.message);
  return document && { ...document, complete };
}
