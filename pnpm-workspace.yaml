packages:
  - packages/*
  - playground
  - e2e
  - testing

# Every tool that we use ships its binary in a package, so no install script has to run.
ignoreScripts: true
