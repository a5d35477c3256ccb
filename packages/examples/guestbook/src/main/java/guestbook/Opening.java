package guestbook;

import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.annotation.WebListener;

@WebListener
public class Opening implements ServletContextListener {
    @Override
    public void contextInitialized(ServletContextEvent event) {
        Guestbook book = new Guestbook();
        book.sign(new Entry("Nodelet", "This application is Java. It was ported as the server started.", 5));
        event.getServletContext().setAttribute("book", book);
    }
}
