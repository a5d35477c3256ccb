export default {
  app: 'complete',
  sections: {
    8.4: {
      'metadata-complete ignores an annotated mapping': 'GET /annotated',
      'metadata-complete ignores annotated filters and parameters': 'GET /declared',
    },
  },
};
