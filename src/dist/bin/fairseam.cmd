@echo off
rem Runs fairseam. FAIRSEAM_JAVA_OPTS gives Java further options, such as -Xmx16g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=75 -Xss16m -Xmn64m -Djdk.console=java.base %FAIRSEAM_JAVA_OPTS% -jar "%~dp0..\lib\fairseam.jar" %*
exit /b %ERRORLEVEL%
