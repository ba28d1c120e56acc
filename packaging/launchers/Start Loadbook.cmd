@echo off
setlocal DisableDelayedExpansion
title Loadbook
if exist "%~dp0python\python.exe" goto unpacked
echo Unpack the zip first: right-click it, and choose Extract All. Then start Loadbook from the new folder.
pause
exit /b 1

:unpacked
set "PATH=%~dp0;%PATH%"
cd /d "%USERPROFILE%"
echo Loadbook is ready. To start a project, type: loadbook init NAME
cmd /d /k
