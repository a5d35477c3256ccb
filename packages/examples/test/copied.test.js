import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { serve } from '@nodelet/container';
import { expect } from 'chai';
import { writeFiles } from '../../../test-support/app.js';
import { exampleDir } from './support.js';

describe('an example whose folder is copied elsewhere', () => {
  async function listEntries(files) {
    const path = join(writeFiles(files), 'blog');
    cpSync(exampleDir('blog'), path, { recursive: true });
    const server = await serve({ apps: { path, contextPath: '' }, port: 0, log: () => {} });
    try {
      return (await fetch(`${server.urls[0]}entries/`)).status;
    } finally {
      await server.close();
    }
  }

  it('runs', async () => expect(await listEntries({})).to.equal(200));

  it('uses the driver that is installed beside it', async () => {
    const driver = JSON.stringify(createRequire(import.meta.url).resolve('libsql'));
    const files = {
      'node_modules/libsql/index.js': `globalThis.usedOwnDriver = true; module.exports = require(${driver});`,
    };
    expect([await listEntries(files), globalThis.usedOwnDriver]).to.eql([200, true]);
    delete globalThis.usedOwnDriver;
  });
});
