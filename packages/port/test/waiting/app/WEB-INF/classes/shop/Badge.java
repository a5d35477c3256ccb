package shop;

import jakarta.servlet.jsp.*;
import jakarta.servlet.jsp.tagext.*;
import java.io.IOException;

public class Badge extends SimpleTagSupport {
    private static final String OPEN = Db.fetch("[");
    private final String close = Db.fetch("]");
    private String text;
    public void setText(String text) { this.text = Db.fetch(text); }
    public void doTag() throws JspException, IOException {
        getJspContext().getOut().print(OPEN + text);
        if (getJspBody() != null) getJspBody().invoke(null);
        getJspContext().getOut().print(close);
    }
}
