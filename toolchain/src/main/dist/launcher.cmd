@echo off
rem Runs Lightwork's @TOOL@ from the jar beside this file, on Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -jar "%~dp0lightwork.jar" @TOOL@ %*
exit /b %ERRORLEVEL%
