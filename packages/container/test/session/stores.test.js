import { resolve } from 'node:path';
import { DeploymentError } from '@nodelet/container';
import { expect } from 'chai';
import { parseSessionStore } from '../../dist/session/stores.js';

describe('the choice of a session store', () => {
  it('says which store it is, and whether processes can share it', () => {
    expect(parseSessionStore(undefined)).to.include({ kind: 'memory', isShared: false });
    expect(parseSessionStore(' file:a b ')).to.include({ kind: 'file', isShared: false, directory: resolve('a b') });
    expect(parseSessionStore('file:///var/a%20b').directory).to.match(/^(\w:)?[\\/]var[\\/]a b$/);
    const { isShared, shown, address } = parseSessionStore('rediss://ann:se%2Fcret@[::1]/2?prefix=shop&timeout=3');
    expect([isShared, shown]).to.eql([true, 'rediss://[::1]/2']);
    expect(address).to.include({ host: '::1', port: 6379, isSecure: true, username: 'ann', password: 'se/cret' });
    expect(address).to.include({ database: 2, prefix: 'shop', timeout: 3 });
  });

  it('refuses anything else, without repeating a password', () => {
    const specs = [
      ...[
        '',
        'file:',
        'memroy',
        'mysql://ann:secret@db',
        'ann:secret@db',
        'redis://',
        'redis://:secret#1@db',
        'redis://:secret/1@db',
      ],
      ...['redis://:secret%@db', 'redis://db/secret', 'redis://db?password=secret', 'redis://:secret@db?timeout=soon'],
    ];
    for (const spec of specs)
      expect(() => parseSessionStore(spec), spec)
        .to.throw(DeploymentError, /Write .*redis:\/\//)
        .with.property('message')
        .not.include('secret');
  });
});
