import fastify from 'fastify';

await fastify()
  .get('/hello', (_request, reply) => void reply.type('text/plain;charset=UTF-8').send('Hello, World!'))
  .listen({ host: '127.0.0.1', port: Number(process.argv[2]) });
