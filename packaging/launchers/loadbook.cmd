@echo off
setlocal DisableDelayedExpansion
rem Another Python on this computer must not lend this one its packages.
set PYTHONHOME=
set PYTHONPATH=
set PYTHONNOUSERSITE=1
set PYTHONUTF8=1
"%~dp0python\python.exe" -P -m loadbook %*
exit /b %ERRORLEVEL%
