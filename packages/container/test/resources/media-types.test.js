import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { requires } from '../../../../test-support/requires.js';
import { hasTomcat, stockConfiguration } from '../../../conformance/dist/tomcat-home.js';
import { mediaTypeOf } from '../../dist/resources/media-types.js';

const COMMON =
  `7z aac avi avif bin bmp class css csv doc docx dtd eot exe flac gif gz htm html ico ics jar jpeg jpg js json m4a m4v mjs
  mov mp3 mp4 mpeg odt ogg otf pdf png ppt pptx rar rss rtf sql svg swf tar tif ttf txt wasm wav webm webp woff woff2 xhtml xls xlsx xml
  xsl xslt zip`.split(/\s+/);

describe('mediaTypeOf', () => {
  it('takes an extension in any case', () => {
    expect(['html', 'PDF', 'Ico'].map(mediaTypeOf)).to.eql(['text/html', 'application/pdf', 'image/x-icon']);
  });

  it('is null for what is no known extension', () => {
    for (const extension of ['', 'zzz', 'a.html', 'constructor', '__proto__'])
      expect(mediaTypeOf(extension)).to.equal(null);
  });

  it('agrees with Tomcat on the common types', function () {
    requires(this, hasTomcat(), 'Tomcat');
    const defaults = readFileSync(stockConfiguration('web.xml'), 'utf8');
    const typeOnTomcat = (extension) => new RegExp(`>${extension}</extension>\\s*<mime-type>(.*?)<`).exec(defaults)[1];
    expect(COMMON.map(mediaTypeOf)).to.eql(COMMON.map(typeOnTomcat));
  });
});
