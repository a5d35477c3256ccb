const entry = (name) => `GET /lookup?name=java:comp/env/${name}`;

export default {
  app: 'environment',
  sections: {
    10.11: {
      'an env-entry is a string': entry('greeting'),
      'an env-entry is a number': entry('shop/limit'),
      'an env-entry is a boolean': entry('shop/open'),
      'an env-entry may have a placeholder': entry('defaulted'),
      'an env-entry with no value is not bound': entry('unset'),
      'an undeclared name is not bound': entry('other'),
      'a name is looked up in steps': 'GET /lookup?name=java:comp/env&name=shop&name=limit',
      'a name needs its prefix': 'GET /lookup?name=greeting',
    },
  },
};
