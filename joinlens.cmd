@echo off
rem Starts JoinLens from a checkout, building it first if it has not been built.
rem After changing the source, delete app\target\quick\built to have it built again.
setlocal
set "root=%~dp0"
set "out=%root%app\target\quick"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

if not exist "%out%\built" (
  echo Building JoinLens... 1>&2
  pushd "%root%"
  call mvnw.cmd -B -q -Dquick -Dmaven.test.skip -pl app -am package 1>&2 || (popd & exit /b 2)
  popd
  type nul >"%out%\built"
)

"%java%" "@%root%installer\java-options" ^
  --module-path "%out%\javafx" --add-modules javafx.controls ^
  -cp "%out%\*;%root%engine\target\quick\*;%root%plan-viewer\target\quick\*;%out%\lib\*" ^
  io.joinlens.app.Main %*
exit /b %errorlevel%
