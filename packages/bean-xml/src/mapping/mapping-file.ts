import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { getJavaName, sourceFileOf } from '@nodelet/java/internal/lang';
import { type Problem, Problems } from '@nodelet/support/problems';
import { parseXml, XmlError } from '@nodelet/support/xml';
import { InputSource, type MappingSource } from './input-source.js';
import { MappingReader } from './mapping-reader.js';
import type { ClassMapping } from './model.js';

export interface MappingFile {
  /** Null if the file has an error. */
  readonly mapping: ClassMapping | null;
  readonly problems: readonly Problem[];
}

interface MappedClass {
  readonly name: string;
  readonly betwixt?: MappingSource;
}

/** @throws FileNotFoundException */
export function readMappingFile(source: InputSource): MappingFile {
  const file = source.getSystemId() ?? '(mapping file)';
  const problems = new Problems();
  let mapping: ClassMapping | null = null;
  try {
    const { root, warnings } = parseXml(source.getContent(), { file });
    problems.list.push(...warnings);
    mapping = new MappingReader(problems).read(root);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    problems.error(error.at, error.reason);
  }
  if (!problems.hasErrors) return { mapping, problems: problems.list };
  problems.warning(
    { file, line: 1, column: 1 },
    'The class is written as if it had no mapping file, until this one is mended.',
  );
  return { mapping: null, problems: problems.list };
}

function locate(type: MappedClass): MappingSource | null {
  // A subclass does not use the file of its superclass.
  if (Object.hasOwn(type, 'betwixt')) return type.betwixt ?? null;
  const module = sourceFileOf(type);
  if (module === null) return null;
  const name = getJavaName(type).replace(/^.*\./, '') || basename(module, extname(module));
  const beside = join(dirname(module), `${name}.betwixt`);
  return existsSync(beside) ? beside : null;
}

/** Writers are often made for one request, so a file is read once for all of them. */
const filesByClass = new WeakMap<MappedClass, MappingFile | null>();

/** The file that the class names in `static betwixt`, or else the one beside its source. */
export function findMappingFile(type: MappedClass): MappingFile | null {
  if (!filesByClass.has(type)) {
    const source = locate(type);
    filesByClass.set(type, source === null ? null : readMappingFile(new InputSource(source)));
  }
  return filesByClass.get(type)!;
}
