import { expect } from 'chai';
import express from 'express';
import supertest from 'supertest';
import { writeFiles } from '../../../../test-support/app.js';
import { deploy, DeploymentError } from '../../dist/index.js';
import { classes, servlet } from '../support.js';

describe('the embedded handler', () => {
  const path = writeFiles(
    classes(
      servlet(
        '/echo',
        `doPost(req, res) { res.getWriter().print(req.getContextPath() + ' ' + req.getParameter('a')); }`,
      ),
    ),
  );

  it('serves supertest, and answers 503 once it is closed', async () => {
    const container = await deploy({ apps: path });
    await supertest(container.handler).post('/echo').type('form').send({ a: 'é' }).expect(200, ' é');
    await container.close();
    await supertest(container.handler).post('/echo').expect(503);
  });

  it('mounts in Express beside its own routes', async () => {
    const container = await deploy({ apps: { path, contextPath: '/legacy' } });
    const app = express()
      .get('/new', (_request, response) => response.send('new'))
      .use(container.handler);
    await supertest(app).get('/new').expect(200, 'new');
    await supertest(app).post('/legacy/echo').type('form').send({ a: '1' }).expect(200, '/legacy 1');
    await container.close();
  });

  it('rejects with the problems as data', async () => {
    const error = await deploy({ apps: writeFiles({ 'WEB-INF/web.xml': '<web-app>\n<servlet>' }) }).catch(
      (thrown) => thrown,
    );
    expect(error).to.be.instanceOf(DeploymentError);
    expect(error.problems[0]).to.include({ severity: 'error', file: 'WEB-INF/web.xml' });
  });
});
