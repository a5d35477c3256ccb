import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { findBundle } from '@nodelet/java/internal/bundles';
import { ClassPath } from '@nodelet/java/internal/class-path';
import { setLogSink } from '@nodelet/java/internal/log-sink';
import { ResourceLoader } from '@nodelet/java/internal/resources';
import { Class } from '@nodelet/java/lang';
import { setJavaName } from '@nodelet/java/runtime';
import { Locale, MissingResourceException, Properties, ResourceBundle } from '@nodelet/java/util';
import { StringReader, StringWriter } from '@nodelet/java';
import { expect } from 'chai';
import fc from 'fast-check';

describe('resource bundles', () => {
  let app, classes, classPath, locale;
  beforeEach(() => {
    app = mkdtempSync(join(tmpdir(), 'nodelet-bundles-'));
    classes = join(app, 'WEB-INF', 'classes');
    classPath = new ClassPath(classes);
    locale = Locale.getDefault();
  });
  afterEach(() => {
    classPath.close();
    rmSync(app, { recursive: true });
    Locale.setDefault(locale);
  });

  /** Inside the application, since other tests may have left theirs open. */
  const it = (title, test) => globalThis.it(title, () => classPath.run(test));

  function write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(classes, name)), { recursive: true });
      writeFileSync(join(classes, name), content);
    }
  }

  it('take each key from the most specific file that has it', () => {
    write({
      'a/m.properties': 'x=root\ny=root\nz=root',
      'a/m_de.properties': 'x=de\ny=de',
      'a/m_de_CH.properties': 'x=CH',
    });
    const bundle = findBundle([classes], 'a.m', new Locale('de', 'CH', 'old'));
    expect([String(bundle.getLocale()), ...['x', 'y', 'z'].map((key) => bundle.getString(key))]).to.deep.equal([
      'de_CH',
      'CH',
      'de',
      'root',
    ]);
    expect(findBundle([classes], 'none', Locale.US)).to.equal(null);
  });

  it('belong to the application that asks, and fall back on the default locale', () => {
    write({ 'm.properties': 'x=root', 'm_fr.properties': 'x=fr' });
    Locale.setDefault(Locale.FRANCE);
    expect(
      [Locale.JAPAN, Locale.ROOT].map((wanted) => ResourceBundle.getBundle('m', wanted).getString('x')),
    ).to.deep.equal(['fr', 'root']);
    expect(() => ResourceBundle.getBundle('none')).to.throw(
      MissingResourceException,
      "Can't find bundle for base name none, locale fr_FR",
    );
  });

  it('read a file however it was saved', () => {
    const text = 'k = é ü\r\n';
    const forms = [
      text,
      `\ufeff${text}`,
      Buffer.from(text, 'latin1'),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
      'k=\\u00e9 \\\r  \\u00FC',
    ];
    forms.forEach((form, i) => {
      write({ [`m${i}.properties`]: form });
      expect(findBundle([classes], `m${i}`, Locale.ROOT).getString('k'), `form ${i}`).to.equal('é ü');
    });
  });

  it('read windows-1252 and a stray byte among UTF-8, and say where they differ from Java', () => {
    const logged = [];
    setLogSink((level, name, message) => logged.push(`${level} ${message.replace(/^.*classes./, '').split(' ')[0]}`));
    try {
      write({
        'latin.properties': Buffer.from('k=caf\xe9', 'latin1'),
        'windows.properties': Buffer.from('k=\x80 caf\xe9', 'latin1'),
        'mixed.properties': Buffer.concat([Buffer.from('k=東京\n# '), Buffer.of(0xa9)]),
      });
      const read = (name) => findBundle([classes], name, Locale.ROOT).getString('k');
      expect(['latin', 'windows', 'mixed'].map(read)).to.eql(['café', '€ café', '東京']);
      expect(logged).to.eql(['warn windows.properties:1:3:', 'warn mixed.properties:2:3:']);
    } finally {
      setLogSink(null);
    }
  });

  it('name the file and line of a malformed escape', () => {
    write({ 'm.properties': '# paths\nhome=C:\\users' });
    expect(() => findBundle([classes], 'm', Locale.ROOT)).to.throw('m.properties:2: write a backslash as \\\\');
  });

  it('see a changed file once the cache is cleared', () => {
    for (const value of ['old', 'new']) {
      write({ 'm.properties': `k=${value}` });
      ResourceBundle.clearCache();
      expect(findBundle([classes], 'm', Locale.ROOT).getString('k')).to.equal(value);
    }
  });

  it('stay inside the class path, whatever the name or locale', () => {
    write({ '../secret.properties': 'k=secret', 'm.properties': 'k=root' });
    expect(findBundle([classes], 'm', new Locale('x/../../secret')).getString('k')).to.equal('root');
    for (const name of ['../secret.properties', 'a\0', 'm.properties/x', ''])
      expect(new ResourceLoader([classes]).getResource(name), name).to.equal(null);
  });

  it('have resources beside them, found by package or from the root', () => {
    write({ 'shop/a.txt': 'A' });
    class Cart {}
    setJavaName(Cart, 'shop.Cart');
    expect(
      ['a.txt', '/shop/a.txt', '/a.txt'].map((name) => Class.getResourceAsStream(Cart, name)?.read()),
    ).to.deep.equal([65, 65, undefined]);
    expect(Class.getClassLoader(Cart).getResource('shop/a.txt').getPath()).to.match(/classes\/shop\/a\.txt$/);
  });

  it('store properties so that they load unchanged', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a é\\=:#!\t\n\r\fu') });
    fc.assert(
      fc.property(text, text, (key, value) => {
        const [stored, loaded, out] = [new Properties(), new Properties(), new StringWriter()];
        stored.setProperty(key, value);
        stored.store(out, value);
        loaded.load(new StringReader(out.toString()));
        expect([...loaded]).to.deep.equal([[key, value]]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
