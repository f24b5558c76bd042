<?xml version="1.0" encoding="UTF-8"?>
<ejb-jar xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <assembly-descriptor>
    <!-- WildFly leaves a bean with no security metadata open to all. These roles give every bean some, so that a
         method without a role rule is refused. -->
    <security-role>
      <role-name>comreg</role-name>
    </security-role>
    <security-role>
      <role-name>ofcom</role-name>
    </security-role>
    <security-role>
      <role-name>licensee</role-name>
    </security-role>
  </assembly-descriptor>
</ejb-jar>
