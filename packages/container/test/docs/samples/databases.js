import { check } from '@nodelet/container';
import { expect } from 'chai';
import { writeFiles } from '../../../../../test-support/app.js';

export default [
  {
    title: 'declares a pool, and warns of the variable that is not set',
    blocks: ['<Context>'],
    async check(code) {
      const { dataSources, problems } = await check(writeFiles({ 'META-INF/context.xml': code }));
      expect(dataSources[0]).to.include({ name: 'jdbc/shop', url: 'jdbc:mysql://localhost/shop', maxConnections: 20 });
      expect(problems.map(({ message }) => message).join()).to.match(
        /^the environment variable DB_PASSWORD is not set/,
      );
    },
  },
];
