import uws from 'uWebSockets.js';

uws
  .App()
  .get('/hello', (response) => response.writeHeader('Content-Type', 'text/plain;charset=UTF-8').end('Hello, World!'))
  .listen('127.0.0.1', Number(process.argv[2]), (socket) => socket || process.exit(1));
