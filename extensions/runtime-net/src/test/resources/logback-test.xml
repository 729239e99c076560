<configuration>
  <!-- Tests that care about the log attach an appender of their own. -->
  <root level="INFO"/>
</configuration>
