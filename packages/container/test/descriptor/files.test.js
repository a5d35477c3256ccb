import { expect } from 'chai';
import fc from 'fast-check';
import { readdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { referenceData } from '../../../../test-support/requires.js';
import { check, checkFile, DESCRIPTORS, folderWith, param, plain, servlet, webApp, xml } from './support.js';

const SAMPLE = readFileSync(join(DESCRIPTORS, 'web-6.1.xml'), 'utf8').replace('Hello<', 'Grüß dich<');

describe('a descriptor as a file', () => {
  for (const [form, bytes] of Object.entries({
    'a byte-order mark and CRLF': Buffer.from(`\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`),
    'UTF-16 that still declares UTF-8': Buffer.from(`\ufeff${SAMPLE}`, 'utf16le'),
    'declared ISO-8859-1': Buffer.from(SAMPLE.replace('UTF-8', 'ISO-8859-1'), 'latin1'),
    'undeclared ISO-8859-1': Buffer.from(SAMPLE, 'latin1'),
    'blank lines first and Ctrl-Z last': Buffer.from(`\n\n${SAMPLE}\x1a`),
  })) {
    it(`reads the same with ${form}`, () => {
      const { model } = check(bytes);
      expect(model.servlets[0].initParams.get('greeting')).to.equal('Grüß dich');
      expect(plain(model)).to.eql(plain(check(SAMPLE).model));
    });
  }

  it('reports a file that is missing, a folder or too large', () => {
    const folder = folderWith({ 'big.xml': '' });
    truncateSync(join(folder, 'big.xml'), 17 * 1024 * 1024);
    expect(checkFile(join(folder, 'none.xml')).messages.join()).to.match(/^web.xml:1:1 error: .* does not exist/);
    expect(checkFile(folder).messages.join()).to.include('is not a file');
    expect(checkFile(join(folder, 'big.xml')).messages.join()).to.include('is larger than');
  });

  describe('with an external entity', () => {
    function including(systemId) {
      const folder = folderWith({
        'secret.xml': xml({ 'context-param': param('secret', 'leaked') }),
        'app-two/secret.xml': xml({ 'context-param': param('secret', 'leaked') }),
        'app/WEB-INF/my parts/a.xml': `\n${xml({ servlet: servlet('part'), 'ejb-ref': '' })}`,
      });
      symlinkSync(folder, join(folder, 'app/WEB-INF/link'));
      const file = join(folder, 'app/WEB-INF/web.xml');
      const doctype = `<!DOCTYPE web-app [<!ENTITY e SYSTEM "${systemId(folder)}">]>`;
      writeFileSync(file, doctype + webApp(`&e;${xml({ servlet: servlet('own') })}`));
      return checkFile(file, { root: join(folder, 'app'), displayName: 'WEB-INF/web.xml' });
    }

    it('reads one from inside the application, and names it in problems', () => {
      const { model, messages } = including(() => 'my%20parts/a.xml');
      expect(model.servlets.map(({ name }) => name)).to.eql(['part', 'own']);
      expect(messages.join()).to.match(/^WEB-INF\/my parts\/a.xml:2:\d+ warning: <ejb-ref>/);
    });

    for (const [kind, systemId, reason] of [
      ['above the root', () => '../../secret.xml', 'outside the application'],
      ['behind encoded dots', () => '%2e%2e/%2e%2e/secret.xml', 'outside the application'],
      ['in a folder whose name starts alike', () => '../../app-two/secret.xml', 'outside the application'],
      ['behind a link', () => 'link/secret.xml', 'outside the application'],
      ['at a file URL', (folder) => pathToFileURL(join(folder, 'secret.xml')), 'outside the application'],
      ['at a web address', () => 'http://example.invalid/a.xml', 'nothing is ever fetched'],
      ['that is missing', () => 'none.xml', 'does not exist'],
    ]) {
      it(`refuses one ${kind}, and reads on`, () => {
        const { model, messages } = including(systemId);
        expect(messages).to.have.lengthOf(1);
        expect(messages[0]).to.include('error: the entity "e"').and.include(reason);
        expect([model.contextParams.size, model.servlets.map(({ name }) => name)]).to.eql([0, ['own']]);
      });
    }
  });

  describe('whatever it holds', () => {
    const options = { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };
    const holds = (content) => {
      const { model, problems } = check(content);
      expect(model.version).to.match(/^\d\.\d$/);
      for (const { file, line, column, message } of problems) {
        expect(file).to.equal('web.xml');
        expect(Math.min(line, column)).to.be.at.least(1);
        expect(message).to.match(/[.?]$/);
      }
    };

    it('gives a model and located problems for damaged bytes', () => {
      const edit = fc.tuple(fc.nat(SAMPLE.length), fc.nat(30), fc.uint8Array({ maxLength: 3 }));
      const apply = (bytes, [at, cut, added]) =>
        Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)]);
      const damaged = fc
        .array(edit, { minLength: 1, maxLength: 3 })
        .map((edits) => edits.reduce(apply, Buffer.from(SAMPLE)));
      fc.assert(fc.property(damaged, holds), options);
    });

    it('gives a model and located problems for elements that are dropped, repeated, moved or odd', () => {
      const leaves = [...SAMPLE.matchAll(/<([a-z-]+)>[^<]*<\/\1>/g)];
      const odd = fc.oneof(
        fc.constantFrom('', '*', '%', '-0', '1e99', '__proto__', '${X}', '/a\nb'),
        fc.stringMatching(/^[^<&]*$/),
      );
      const edit = fc.tuple(
        fc.constantFrom(...leaves),
        fc.array(fc.constantFrom(...leaves), { maxLength: 2 }),
        fc.option(odd),
      );
      const apply = (text, [[leaf, name], others, value]) =>
        text.replace(
          leaf,
          () => (value === null ? '' : `<${name}>${value}</${name}>`) + others.map(([other]) => other).join(''),
        );
      fc.assert(
        fc.property(
          fc.array(edit).map((edits) => edits.reduce(apply, SAMPLE)),
          holds,
        ),
        options,
      );
    });
  });

  it('finds errors in just those public descriptors that Tomcat refuses for a fault of their own', function () {
    const folder = referenceData(this, 'descriptors');
    const faulty = readdirSync(folder)
      .filter((name) => name.endsWith('.xml'))
      .filter((name) => checkFile(join(folder, name), { classesUnknown: true }).messages.join().includes(' error: '));
    expect(faulty).to.have.members([
      'WASdev+sample.daytrader7.xml',
      'apache+axis-axis1-java+3.xml',
      'apache+velocity-tools+1.xml',
      'javamelody+javamelody+2.xml',
      'sitemesh+sitemesh2+1.xml',
    ]);
  });
});
