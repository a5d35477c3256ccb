// "nodelet test" runs each file like this one.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { serve } from '@nodelet/container';
import { HttpServlet } from '@nodelet/servlet-api';
import HelloServlet from '../classes/com/example/HelloServlet.js';

test('a class can be imported and used by itself', () => {
  assert.ok(new HelloServlet() instanceof HttpServlet);
});

test('the application greets by name', async () => {
  const server = await serve({ apps: fileURLToPath(new URL('../..', import.meta.url)), port: 0 });
  try {
    const response = await fetch(new URL('/hello?name=Ada', server.url));
    assert.equal(await response.text(), 'Hello, Ada!\n');
  } finally {
    await server.close();
  }
});
