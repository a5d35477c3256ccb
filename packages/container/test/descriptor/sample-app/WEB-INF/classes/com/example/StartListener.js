export default class StartListener {
  contextInitialized(event) {
    event.getServletContext().setAttribute('started', 'yes');
  }
}
