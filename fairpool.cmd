@echo off
rem Runs Fairpool, from an unpacked archive or from a clone that has been built.
setlocal DisableDelayedExpansion

set "FAIRPOOL_JAR=%~dp0lib\fairpool.jar"
if exist "%~dp0cli\pom.xml" set "FAIRPOOL_JAR=%~dp0cli\target\fairpool.jar"
if not exist "%FAIRPOOL_JAR%" goto noJar

if defined JAVA_HOME goto javaHome
set "FAIRPOOL_JAVA=java.exe"
where /q java.exe || goto noJava
goto run

:javaHome
set "FAIRPOOL_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%FAIRPOOL_JAVA%" goto noJava

:run
"%FAIRPOOL_JAVA%" -jar "%FAIRPOOL_JAR%" %*
exit /b %ERRORLEVEL%

:noJar
>&2 echo error: cannot find "%FAIRPOOL_JAR%". In a clone, build it with: mvn -Dquick -DskipTests package
exit /b 2

:noJava
>&2 echo error: cannot find "%FAIRPOOL_JAVA%". Install a JDK, 17 or later, or set JAVA_HOME to one.
exit /b 2
