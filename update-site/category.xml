<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="org.axibie" label="AxiBIE">
    <description>Laplace, Helmholtz and Yukawa problems on bodies of revolution</description>
  </category-def>
  <feature id="org.axibie.feature" version="0.0.0">
    <category name="org.axibie"/>
  </feature>
</site>
