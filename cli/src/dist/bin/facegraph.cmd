@echo off
rem Runs Facegraph from the unpacked archive.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem Facegraph writes UTF-8, so the console is switched to it for the run.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" -XX:MaxRAMPercentage=60 %JAVA_OPTS% %FACEGRAPH_OPTS% -jar "%~dp0..\lib\facegraph.jar" %*
set "STATUS=%ERRORLEVEL%"
chcp %CODE_PAGE% <nul >nul
exit /b %STATUS%
