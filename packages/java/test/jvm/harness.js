/** Runs a case on a JVM, or on this package. README.md describes the cases. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getJavaName } from '@nodelet/java/internal/lang';
import * as runtime from '@nodelet/java/runtime';

export const ZONE = 'America/New_York';
const PACKAGES =
  'javax/crypto javax/crypto/spec lang io math net nio nio/charset nio/file nio/file/attribute security text time time/format time/temporal util util/concurrent util/concurrent/atomic util/concurrent/locks util/function util/regex util/stream util/zip'.split(
    ' ',
  );

/** Applies `change` to the code outside literals. */
function rewrite(line, change) {
  const literals = [];
  const masked = line.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g, (literal) => `§${literals.push(literal) - 1}§`);
  return change(masked).replace(/§(\d+)§/g, (_, index) => literals[index]);
}

const toJava = (line) =>
  rewrite(line, (code) =>
    code
      .replace(/\bawait /g, '')
      .replace(/\basync /g, '')
      .replace(/\bremoveAt\b/g, 'remove')
      .replace(/\bviewAsList\b/g, 'asList')
      .replace(/\b(?:doubles|floats)ToString\b/g, 'toString')
      .replace(/\b(?:doubles|longs)HashCode\b/g, 'hashCode')
      .replace(/\b(?:int|long|double)Stream\b/g, 'stream')
      .replace(/\b(copyOf(?:Range)?|round|\w+Exact)(?:Numbers|Chars|Booleans|Float|Long)\b/g, '$1')
      .replace(/\bString\.create\b/g, 'new String'),
  );

const toJavaScript = (line) =>
  rewrite(line, (code) =>
    code
      .replace(/(?<=[\w.])<[\w, <>[\]]*>(?=[\w(])/g, '')
      .replace(/new byte\[\]\{([^}]*)\}/g, 'Uint8Array.of($1)')
      .replace(/new byte\[(\d+)\]/g, 'new Uint8Array($1)')
      .replace(/new \w+(?:\[\])+\{([^{}]*)\}/g, '[$1]')
      .replace(/\b(\d+)L\b/g, '$1')
      .replace(/\b(\d[\d.e-]*)f\b/g, 'globalThis.Math.fround($1)')
      .replace(/\((?:int|long|byte|short|String|Object)\) ?/g, '')
      .replace(/\.class\b/g, '')
      .replace(/for \(var (\w+) : /g, 'for (var $1 of ')
      .replace(/catch \(\w+ /g, 'catch (')
      .replace(/->/g, '=>'),
  );

const PRELUDE = `
  static String string(String value) { return value; }
  static <T> Comparator<T> comparator(Comparator<T> value) { return value; }
  static Path folder;
  static String tempFile(String name) { return folder.resolve(name).toString(); }
  static String show(Object value) {
    if (value instanceof Double) return "double " + value;
    if (value instanceof Float) return "float " + value;
    String text = Arrays.deepToString(new Object[] { value });
    return text.substring(1, text.length() - 1);
  }
  static void run(Path root, Callable<Object> code) throws Exception {
    folder = Files.createTempDirectory(root, "case");
    String text;
    try { text = show(code.call()); } catch (Throwable error) { text = "throws " + error; }
    StringBuilder line = new StringBuilder();
    for (char unit : text.replace(folder.toString(), "~").toCharArray()) line.append(unit < ' ' || Character.isSurrogate(unit) ? String.format("\\\\u%04x", (int) unit) : unit);
    System.out.println(line);
  }`;

/** What a JVM gives for each of `lines`. */
export function runOnJvm(lines) {
  const folder = mkdtempSync(join(tmpdir(), 'nodelet-jvm-'));
  const groups = Array.from({ length: Math.ceil(lines.length / 200) }, (_, i) => lines.slice(200 * i, 200 * i + 200));
  const source = [
    ...PACKAGES.map((name) => `import ${name.replace(/^(?!javax)/, 'java/').replaceAll('/', '.')}.*;`),
    `class Cases { ${PRELUDE}`,
    `public static void main(String[] args) throws Exception { ${groups.map((_, i) => `Group${i}.all(Path.of(args[0]));`).join(' ')} } }`,
    ...groups.flatMap((group, i) => [
      `class Group${i} extends Cases { static void all(Path root) throws Exception {`,
      ...group.map((line) => `run(root, () -> { ${toJava(line)} });`),
      '} }',
    ]),
  ];
  try {
    writeFileSync(join(folder, 'Cases.java'), source.join('\n'));
    const options = [
      '-XX:TieredStopAtLevel=1',
      '-Dfile.encoding=UTF-8',
      '-Duser.language=en',
      '-Duser.country=US',
      `-Duser.timezone=${ZONE}`,
    ];
    const output = execFileSync('java', [...options, join(folder, 'Cases.java'), folder], {
      encoding: 'utf8',
      stdio: 'pipe',
      timeout: 300_000,
      maxBuffer: 2 ** 26,
    });
    // What follows "because" in the message of a NullPointerException is the JVM's account of the byte code.
    return output
      .split('\n')
      .slice(0, -1)
      .map((line) => line.replace(/(NullPointerException): Cannot .*/, '$1'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const java = Object.assign({}, ...(await Promise.all(PACKAGES.map((name) => import(`@nodelet/java/${name}`)))));
const methodsOf = (type) => (self) =>
  new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...rest) =>
          type[name](self, ...rest),
    },
  );
const scope = {
  ...java,
  string: methodsOf(java.String),
  comparator: methodsOf(java.Comparator),
};

/** A number does not know that it is a `double`, so it is printed as the type that Java reported. */
function show(value, expected) {
  const isNumber = typeof value === 'number' || value instanceof Number;
  if (isNumber && expected.startsWith('double ')) return `double ${runtime.doubleToString(+value)}`;
  if (isNumber && expected.startsWith('float ')) return `float ${runtime.floatToString(+value)}`;
  return Object.is(value, -0) ? '-0' : java.Arrays.deepToString([value]).slice(1, -1);
}

const AsyncFunction = (async () => {}).constructor;

/** What this package gives for `line`, in the form of the recording. */
export async function runHere(line, expected) {
  const folder = line.includes('tempFile(') ? mkdtempSync(join(tmpdir(), 'nodelet-case-')) : null;
  const names = { ...scope, tempFile: (name) => join(folder, name) };
  const used = Object.keys(names).filter((name) => line.includes(name));
  let text;
  try {
    text = show(await new AsyncFunction(...used, toJavaScript(line))(...used.map((name) => names[name])), expected);
  } catch (thrown) {
    const error = runtime.caught(thrown);
    text = `throws ${error instanceof java.NullPointerException && error !== thrown ? getJavaName(error.constructor) : error}`;
  } finally {
    if (folder) rmSync(folder, { recursive: true });
  }
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return (folder ? text.replaceAll(folder, '~') : text).replace(/[^ -\ud7ff\ue000-\uffff]/g, escape);
}
