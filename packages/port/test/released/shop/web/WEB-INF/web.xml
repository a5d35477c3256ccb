<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.1" />
