@echo off
rem Runs Ridgeline from a checkout, building it first when the sources have changed.
setlocal
set "APP=%~dp0target\app"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --list-modules 2>nul | findstr /b jdk.compiler >nul || (
  echo A JDK was not found; install one, version 17 or later, or set JAVA_HOME. 1>&2
  exit /b 1
)
"%JAVA%" -XX:TieredStopAtLevel=1 "%~dp0installer\Build.java" "%~dp0." <nul || exit /b 1
"%JAVA%" "@%~dp0installer\java-options" "-XX:SharedArchiveFile=%APP%\ridgeline.jsa" ^
  "-Dorg.sqlite.lib.path=%APP%\native" "-DjSerialComm.library.path=%APP%\native" ^
  %RIDGELINE_JAVA_OPTIONS% -jar "%APP%\ridgeline.jar" %*
exit /b %ERRORLEVEL%
