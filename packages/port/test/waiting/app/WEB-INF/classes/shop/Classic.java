package shop;

import jakarta.servlet.jsp.*;
import jakarta.servlet.jsp.tagext.*;
import java.io.IOException;

public class Classic extends TagSupport {
    private final String word;
    public Classic() { word = Db.fetch("classic"); }
    public int doStartTag() throws JspException {
        try { pageContext.getOut().print(word); } catch (IOException e) { throw new JspException(e); }
        return SKIP_BODY;
    }
}
