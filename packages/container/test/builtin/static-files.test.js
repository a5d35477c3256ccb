import { expect } from 'chai';
import { mock } from 'node:test';
import { DispatcherType } from '@nodelet/servlet-api';
import { writeFiles } from '../../../../test-support/app.js';
import { StaticFiles } from '../../dist/builtin/static/static-files.js';

describe('StaticFiles', () => {
  afterEach(() => mock.reset());

  it('keeps the bytes of small files, and lets the oldest go past 16 MiB', () => {
    const names = Array.from({ length: 33 }, (_, i) => `/${i}`);
    const half = Buffer.alloc(512 * 1024);
    const folder = writeFiles({
      ...Object.fromEntries(names.map((name) => [name, half])),
      big: Buffer.alloc(half.length + 1),
    });
    const context = {
      getJspConfigDescriptor: () => null,
      getServletRegistrations: () => new Map(),
      getMimeType: () => null,
    };
    const files = new StaticFiles(context, folder);
    const later = Date.now() + 60_000;
    mock.method(Date, 'now', () => later);

    const read = (name) => files.bytesOf(files.find(name, DispatcherType.REQUEST));
    const first = names.map(read);
    expect([read('/32') === first[32], read('/0') === first[0], read('/big')]).to.eql([true, false, null]);
  });
});
