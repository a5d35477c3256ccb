export default class StampFilter {
  doFilter(request, response, chain) {
    response.setHeader('X-Stamp', 'yes');
    return chain.doFilter(request, response);
  }
}
