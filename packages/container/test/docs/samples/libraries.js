export default [{ blocks: ['export class TicketOffice'], checkedBy: 'packages/port/test/plug-ins.test.js' }];
