import { ERROR_ATTRIBUTES } from './support/reasons.js';
import { calls, differs } from './support/steps.js';

export default {
  app: 'fallback',
  sections: {
    '10.9.2': {
      'the default page takes any status': calls('res.sendError(402)'),
      'the default page takes any exception': differs(calls('throw(IOException)'), ERROR_ATTRIBUTES, {
        reworded: ['false]', 'true]'],
      }),
      'a page for the status beats the default': calls('res.sendError(404)'),
      'the default page does not take setStatus': calls('res.setStatus(500) sign'),
      'a page for ServletException beats one for its root cause': calls('throwWrapped(IllegalStateException)'),
    },
  },
};
