<%@ page import="shop.Rates,shop.Greet" %><%@ taglib prefix="s" uri="shop" %>${Rates.TAX} ${s:label(1)} ${s:price(2)} ${Greet().run()}
