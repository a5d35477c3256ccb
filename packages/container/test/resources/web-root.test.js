import { expect } from 'chai';
import fs, {
  mkdirSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mock } from 'node:test';
import { WebRoot } from '../../dist/resources/web-root.js';

describe('WebRoot', () => {
  let outer, site, root;

  beforeEach(() => {
    outer = realpathSync(mkdtempSync(join(tmpdir(), 'nodelet-root-')));
    site = join(outer, 'site');
    for (const folder of ['site/sub', 'site-private']) mkdirSync(join(outer, folder), { recursive: true });
    for (const file of ['site/a.txt', 'site/sub/caf\xe9.txt', 'site-private/key'])
      writeFileSync(join(outer, file), 'abc');
    symlinkSync('sub', join(site, 'inner'));
    symlinkSync('../site-private', join(site, 'outer'));
    symlinkSync('loop', join(site, 'loop'));
    symlinkSync('site', join(outer, 'current'));
    root = new WebRoot(join(outer, 'current'));
  });
  afterEach(() => {
    mock.reset();
    syncBuiltinESMExports();
    rmSync(outer, { recursive: true });
  });

  /** Stops the clocks a minute from now, when the files are no longer new, and gives a way to move them on. */
  function stopClocks() {
    let elapsed = 60_000;
    const [wall, steady] = [Date.now(), performance.now()];
    mock.method(Date, 'now', () => wall + elapsed);
    mock.method(performance, 'now', () => steady + elapsed);
    return (milliseconds) => (elapsed += milliseconds);
  }

  it('describes files and folders', () => {
    utimesSync(join(site, 'a.txt'), 1000.5, 1000.5);
    expect(root.find('/a.txt')).to.eql({
      file: join(site, 'a.txt'),
      path: '/a.txt',
      isDirectory: false,
      size: 3,
      lastModified: 1000500,
    });
    for (const path of ['', '/', '/sub/..']) expect(root.find(path)).to.include({ path: '/', isDirectory: true });
    for (const path of ['/sub', '/sub/', '/inner'])
      expect(root.find(path)).to.include({ path: '/sub', isDirectory: true });
    expect(root.find('//sub/../inner/./caf\xe9.txt').path).to.equal('/sub/caf\xe9.txt');
  });

  for (const path of [
    '/absent',
    '/A.TXT',
    '/a.txt/',
    '/a.txt/.',
    '/a.txt/b',
    '/a.txt.',
    '/a.txt\0',
    '/sub\\..\\a.txt',
    '/sub/cafe\u0301.txt',
    '/..',
    '/../site/a.txt',
    '/../site-private/key',
    '/outer',
    '/outer/key',
    '/loop',
    `/${'x'.repeat(5000)}`,
  ]) {
    it(`does not find ${JSON.stringify(path.slice(0, 30))}`, () => {
      expect([root.find(path), root.find(path)]).to.eql([null, null]);
    });
  }

  it('does not find another case on a mount that ignores case', () => {
    const fold = (file) => site + file.slice(site.length).toLowerCase();
    const { statSync } = fs;
    mock.method(fs, 'statSync', (file, options) => statSync(fold(file), options));
    mock.method(fs.realpathSync, 'native', (file) => file);
    syncBuiltinESMExports();
    expect(['/a.txt', '/A.txt', '/SUB'].map((path) => root.find(path)?.path)).to.eql(['/a.txt', undefined, undefined]);
  });

  it('gives real paths inside the root, whether they exist or not', () => {
    expect(['/', '/new/b', '/sub/../a.txt'].map((path) => root.realPath(path))).to.eql([
      join(site, '/'),
      join(site, 'new/b'),
      join(site, 'a.txt'),
    ]);
    for (const path of ['/..', '/../site-private', '/outer/key', '/outer/new/b', '/a\0'])
      expect(root.realPath(path), path).to.equal(null);
  });

  it('lists what it would find', () => {
    expect(root.list('/')).to.eql(['a.txt', 'inner/', 'sub/']);
    expect(['/inner', '/a.txt', '/outer'].map((path) => root.list(path))).to.eql([['caf\xe9.txt'], null, null]);
  });

  it('sees each change at once', () => {
    stopClocks();
    expect(root.find('/b')).to.equal(null);
    writeFileSync(join(site, 'b'), '1');
    expect(root.find('/b').size).to.equal(1);
    writeFileSync(join(site, 'b'), '12');
    expect(root.find('/b').size).to.equal(2);
    rmSync(join(site, 'b'));
    expect(root.find('/b')).to.equal(null);
  });

  it('vouches for the content of a file only once it is no longer new', () => {
    expect(root.find('/a.txt')).not.to.equal(root.find('/a.txt'));
    const advance = stopClocks();
    const settled = root.find('/a.txt');
    advance(5000);
    expect(root.find('/a.txt')).to.equal(settled);
  });

  it('stops asking the disk under load, but not for long', () => {
    const advance = stopClocks();
    const stat = mock.method(fs, 'statSync');
    syncBuiltinESMExports();
    for (let i = 0; i < 5000; i++) root.find('/a.txt');
    expect(stat.mock.callCount()).to.be.within(1, 210);
    writeFileSync(join(site, 'a.txt'), 'longer');
    advance(51);
    expect(root.find('/a.txt').size).to.equal(6);
  });

  it('notices that a folder has been moved out and linked to', () => {
    const advance = stopClocks();
    expect(root.find('/sub/caf\xe9.txt')).not.to.equal(null);
    renameSync(join(site, 'sub'), join(outer, 'moved'));
    symlinkSync('../moved', join(site, 'sub'));
    advance(1001);
    expect(root.find('/sub/caf\xe9.txt')).to.equal(null);
  });
});
