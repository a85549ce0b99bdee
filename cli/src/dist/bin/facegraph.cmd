@echo off
rem Runs Facegraph from the unpacked archive.
setlocal DisableDelayedExpansion

rem Only the PATH is searched, so that a java.exe in the current folder is not run. JAVA_HOME is often set with quotes.
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if not defined JAVA_HOME goto check
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check
if not defined JAVA goto missing
if not exist "%JAVA%" goto missing

rem Facegraph writes UTF-8, so the console is switched to it for the run.
set "CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
if defined CODE_PAGE chcp 65001 <nul >nul
"%JAVA%" -XX:MaxRAMPercentage=60 %JAVA_OPTS% %FACEGRAPH_OPTS% -jar "%~dp0..\lib\facegraph.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% <nul >nul
exit /b %STATUS%

:missing
echo facegraph: Java 17 or later is needed; put 'java' on the PATH or set JAVA_HOME>&2
exit /b 1
