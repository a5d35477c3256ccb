import { as } from './support/steps.js';

export default {
  app: 'uncovered',
  sections: {
    '13.8.4': {
      'a covered method is checked as usual': as('admin', 'GET /listed/x'),
      'a method that is not listed is denied': as('admin', 'POST /listed/x'),
      'an omitted method is denied': ['DELETE /omits/x', 'GET /omits/x'],
      'two constraints together cover every method': ['GET /whole/x', as('admin', 'PUT /whole/x')],
      'a path with no constraint stays open': 'DELETE /open',
    },
    '10.9.2': { 'a challenge goes to the 401 page and keeps its header': 'GET /listed/x' },
  },
};
