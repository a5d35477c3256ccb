import { expect } from 'chai';
import { deploy } from '@nodelet/container';
import supertest from 'supertest';
import { startApp, writeFiles } from '../../../../test-support/app.js';
import { ask, CONNECTORS, probeApp } from '../server/support.js';

const APP = probeApp(`doGet(req, res) { req.getSession(); res.getWriter().print('app'); }`);
const PATHS = { healthPath: '/health', metricsPath: '/metrics' };

describe('the health and metrics endpoints', () => {
  let app;
  afterEach(() => app?.close());

  it('are off unless asked for', async () => {
    app = await startApp(APP);
    expect([await app.text('/health'), await app.text('/metrics')]).to.eql(['app', 'app']);
  });

  for (const connector of CONNECTORS) {
    it(`answer on ${connector}, with labels that no client can multiply`, async () => {
      app = await startApp(APP, { connector, ...PATHS, contextPath: '/shop' });
      const { origin } = new URL(app.url);
      expect((await ask(`${origin}/health?probe`)).text).to.equal('{"status":"UP","sessionStore":"UP"}');
      expect(await ask(`${origin}/health`, { method: 'HEAD' })).to.include({ status: 200, text: '' });
      expect((await ask(`${origin}/metrics`, { method: 'POST' })).status).to.equal(405);
      for (const path of ['/shop/a', '/shop/b?c', '/elsewhere']) await ask(origin + path);
      for (const method of ['PROPFIND', 'MKCOL']) await ask(`${origin}/shop/`, { method });

      const { text, headers } = await ask(`${origin}/metrics`);
      expect(headers['content-type']).to.include('text/plain; version=0.0.4');
      expect(text.match(/^nodelet_requests_total.*/gm)).to.eql([
        'nodelet_requests_total{context="/shop",servlet="probe",method="GET",status="200"} 2',
        'nodelet_requests_total{context="",servlet="",method="GET",status="404"} 1',
        'nodelet_requests_total{context="/shop",servlet="probe",method="other",status="501"} 2',
      ]);
      expect(text.split('\n')).to.include.members([
        'nodelet_request_duration_seconds_count{context="/shop",servlet="probe"} 4',
        'nodelet_requests_in_flight 0',
        'nodelet_sessions{context="/shop"} 2',
        'nodelet_session_store_up 1',
      ]);
    });
  }

  it('report a container that is stopping', async () => {
    const container = await deploy({ apps: writeFiles(APP), ...PATHS });
    await supertest(container.handler).get('/health').expect(200);
    await container.close();
    await supertest(container.handler)
      .get('/health')
      .expect(503, /"status":"DOWN"/);
  });

  it('need a path each', async () => {
    for (const paths of [{ healthPath: 'health' }, { healthPath: '/' }, { healthPath: '/a', metricsPath: '/a' }])
      expect(await startApp(APP, paths).then((app) => app.close(), String)).to.include('Give it a path of its own');
  });
});
