export default {
  app: 'jsp',
  sections: {
    'Tags 4.2': {
      'out escapes': 'GET /core/out.jsp?a=%3C%3E%26%22%27',
      'out falls back on its default or body': 'GET /core/out-default.jsp',
      'out prints as Java does': 'GET /front?to=/core/out-values.jsp',
      'the URI of the JSTL 1.0 run-time library': 'GET /core/rt.jsp',
    },
    'Tags 4.3': {
      'set from a value and from a body': 'GET /core/set.jsp',
      'set of null removes from all scopes, or from one': 'GET /core/set-null.jsp',
      'set on a bean and a map': 'GET /front?to=/core/set-target.jsp',
      'set on a null target': 'GET /core/set-no-target.jsp',
      remove: 'GET /core/remove.jsp',
    },
    'Tags 4.5': {
      catch: 'GET /core/catch.jsp',
      'catch of a getter that throws': 'GET /core/catch-el.jsp',
    },
    'Tags 5.2': {
      if: 'GET /core/if.jsp',
      'choose keeps the space between branches': 'GET /core/choose.jsp',
      'choose works out the tests after the one that passes': 'GET /core/choose-all.jsp',
      'a tag that extends ConditionalTagSupport': ['GET /core/asked.jsp', 'GET /core/asked.jsp?ask'],
    },
    'Tags 6.2': {
      'forEach over beans': 'GET /front?to=/core/each.jsp',
      'forEach status': 'GET /front?to=/core/each-status.jsp',
      'forEach with begin, end and step': 'GET /front?to=/core/each-range.jsp',
      'forEach counts': 'GET /core/each-count.jsp',
      'forEach over a map': 'GET /front?to=/core/each-map.jsp',
      'forEach over an iterator and an enumeration': 'GET /front?to=/core/each-iterator.jsp',
      'forEach over text, null and an array with holes': 'GET /front?to=/core/each-odd.jsp',
      'forEach over parameters': 'GET /core/each-param.jsp?a=1&a=2',
      'forEach removes its variables': 'GET /core/each-after.jsp',
      'forEach with a negative end': 'GET /core/each-negative.jsp',
      'forEach with a step of 0': 'GET /core/each-step.jsp',
      'forEach over a number': 'GET /core/each-number.jsp',
      'deferred values in set and forEach': 'GET /core/deferred.jsp',
    },
    'Tags 6.3': {
      forTokens: 'GET /core/tokens.jsp',
    },
    'Tags 6.1': {
      'a tag that extends LoopTagSupport': 'GET /core/letters.jsp',
    },
    'Tags 7.5': {
      'url adds the context path': 'GET /core/url.jsp',
      'url with parameters': 'GET /core/url-params.jsp',
      'url adds the session to a link until a cookie comes back': [
        'GET /core/url-session.jsp',
        'GET /core/url-session.jsp',
      ],
      'url with a context needs slashes': 'GET /core/url-context.jsp',
    },
    'Tags 7.6': {
      'redirect ends the page': 'GET /core/redirect.jsp',
      'redirect to a relative URL': 'GET /core/redirect-relative.jsp',
    },
    'Tags 7.4': {
      'import of pages and files': 'GET /core/import.jsp',
      'import with charEncoding': 'GET /core/import-encoding.jsp',
      'import during a POST': 'POST /core/import-post.jsp',
      'import of a missing page': 'GET /core/import-absent.jsp',
    },
  },
};
