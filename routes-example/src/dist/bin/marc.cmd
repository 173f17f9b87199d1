@echo off
rem Runs camel-marc. JAVA_HOME chooses the Java runtime, and JAVA_OPTS reaches it.
setlocal
set "MARC_JAVA=java"
if defined JAVA_HOME set "MARC_JAVA=%JAVA_HOME%\bin\java"
"%MARC_JAVA%" -Xlog:disable -Xlog:all=warning:stderr %JAVA_OPTS% -cp "%~dp0..\lib\*" io.github.camelmarc.cli.Main %*
exit /b %ERRORLEVEL%
