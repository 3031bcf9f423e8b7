@echo off
rem Runs the conformance suite on Java 17 or later. Try --help.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -jar "%~dp0conform.jar" %*
exit /b %ERRORLEVEL%
