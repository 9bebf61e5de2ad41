@echo off
rem Runs Relight. JAVA_HOME chooses the Java, and JAVA_OPTS adds options such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\lib\relight-launcher.jar" %*
exit /b %ERRORLEVEL%
