import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, extname } from 'node:path';
import { compileFunction } from 'node:vm';
import type * as Esbuild from 'esbuild';
import { cacheKey, readCached, writeCached } from '../settings/cache.js';

const require = createRequire(import.meta.url);

/** A source file that does not compile. The message starts with `file:line:column`, and so survives a thread boundary. */
const SYNTAX_ERROR = /^(.+?):(\d+):(\d+) error: (.*)$/s;

export function parseSyntaxError(
  error: unknown,
): { file: string; line: number; column: number; message: string } | null {
  const match = error instanceof Error ? SYNTAX_ERROR.exec(error.message) : null;
  return match && { file: match[1], line: Number(match[2]), column: Number(match[3]), message: match[4] };
}

export function readSource(file: string): string {
  const bytes = readFileSync(file);
  const text = bytes.toString();
  if (!/[\0\ufffd]/.test(text)) return text.replace(/^\ufeff/, '');
  const { decodeText } = require('@nodelet/support/text-file') as typeof import('@nodelet/support/text-file');
  return decodeText(bytes).text;
}

/** An application needs no package.json, so a `.js` file is told by what is in it. */
export function isCommonJs(file: string, source: string): boolean {
  if (file.endsWith('.cjs')) return true;
  if (!file.endsWith('.js') || !/\b(exports|require)\b/.test(source)) return false;
  try {
    compileFunction(source);
    return true;
  } catch {
    return false;
  }
}

function rethrowLocated(file: string, error: unknown): never {
  const [first] = (error as Partial<Esbuild.TransformFailure>).errors ?? [];
  if (!first?.location) throw error;
  throw new SyntaxError(`${file}:${first.location.line}:${first.location.column + 1} error: ${first.text}`);
}

function job(file: string, source: string): { key: string; options: Esbuild.TransformOptions } {
  const options: Esbuild.TransformOptions = {
    loader: /^\.m?ts$/.test(extname(file)) ? 'ts' : 'js',
    // Low enough that decorators are compiled away.
    target: 'node20.19',
    sourcefile: encodeURIComponent(basename(file)),
    sourcemap: 'inline',
    sourcesContent: false,
    logLevel: 'silent',
  };
  const { version } = require('esbuild/package.json') as { version: string };
  return { options, key: cacheKey(version, JSON.stringify(options), source) };
}

function stored(key: string, { code }: Esbuild.TransformResult): string {
  writeCached(key, code);
  return code;
}

const esbuild = (): typeof Esbuild => require('esbuild') as typeof Esbuild;

let running = 0;
let idle: NodeJS.Timeout | undefined;

/** TypeScript, or JavaScript with decorators, as JavaScript with a source map. */
export async function transform(file: string, source: string): Promise<string> {
  const { key, options } = job(file, source);
  const cached = readCached(key);
  if (cached !== null) return cached;
  running++;
  clearTimeout(idle);
  try {
    return stored(key, await esbuild().transform(source, options));
  } catch (error) {
    return rethrowLocated(file, error);
  } finally {
    // The compiler is a process of its own, which a running server has no use for.
    if (--running === 0) idle = setTimeout(() => void esbuild().stop(), 2000).unref();
  }
}

export function transformSync(file: string, source: string): string {
  const { key, options } = job(file, source);
  try {
    return readCached(key) ?? stored(key, esbuild().transformSync(source, options));
  } catch (error) {
    return rethrowLocated(file, error);
  }
}
