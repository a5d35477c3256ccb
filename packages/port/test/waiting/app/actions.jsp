<jsp:useBean id="cart" class="shop.Cart"/><jsp:setProperty name="cart" property="*"/><jsp:setProperty name="cart" property="count" value="${cart.count + 1}"/>
<jsp:getProperty name="cart" property="owner"/> <jsp:getProperty name="cart" property="total"/> ${cart.log}
