package shop;

import jakarta.servlet.jsp.*;
import jakarta.servlet.jsp.tagext.*;
import java.io.IOException;

public class Classic extends TagSupport {
    private final String word;
    public Classic() { word = Db.fetch("classic"); }
    public void setPageContext(PageContext context) { super.setPageContext(Db.fetch(context)); }
    public void release() { Db.fetch(0); super.release(); }
    public int doStartTag() throws JspException {
        try { pageContext.getOut().print(word); } catch (IOException e) { throw new JspException(e); }
        return SKIP_BODY;
    }
}
