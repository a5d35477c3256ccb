export default {
  app: 'jsp-legacy',
  sections: {
    'Pages 3.3.2': {
      'EL is text in a Servlet 2.3 application': 'GET /text.jsp',
      'a page can turn EL on': 'GET /enabled.jsp',
    },
  },
};
