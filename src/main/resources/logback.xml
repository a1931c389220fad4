<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{yyyy-MM-dd HH:mm:ss} %level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <!-- Each of these logs a failure that Reprise goes on to report in its own words. -->
  <logger name="org.flywaydb" level="ERROR"/>
  <logger name="org.springframework.transaction" level="OFF"/>
  <logger name="org.springframework.web.servlet.PageNotFound" level="ERROR"/>
  <logger name="org.springdoc" level="ERROR"/>
  <logger name="org.hibernate" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
