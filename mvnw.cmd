@echo off
rem Runs Maven: the one on the PATH, or else a checked copy that it downloads once.
setlocal
cd /d "%~dp0"
set "MVN="
for %%M in (mvn.cmd) do set "MVN=%%~$PATH:M"
if defined MVN goto run
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" .mvn\FetchMaven.java >nul || exit /b 1
for /d %%M in ("%USERPROFILE%\.m2\ridgeline\apache-maven-*") do set "MVN=%%~M\bin\mvn.cmd"
:run
call "%MVN%" %*
exit /b %ERRORLEVEL%
