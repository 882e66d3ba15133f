@"%~dp0..\ridgeline-cli.exe" %*
