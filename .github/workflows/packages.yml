# Builds the packages of all three systems. This workflow has not been run.
name: Packages

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  packages:
    strategy:
      fail-fast: false
      matrix:
        # The oldest Ubuntu gives the widest .deb. The Windows 2022 image has WiX 3, which jpackage 17 needs.
        os: [ubuntu-22.04, windows-2022, macos-14]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      RIDGELINE_OFFLINE: "1"
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
      - run: java installer/Packages.java

      - name: Try the Linux packages
        if: runner.os == 'Linux'
        run: installer/check
      - name: Try the Windows package
        if: runner.os == 'Windows'
        run: |
          $msi = (Get-Item target\packages\*.msi).FullName
          Start-Process msiexec -Wait -ArgumentList '/qn', '/i', "`"$msi`""
          & "$env:ProgramFiles\Ridgeline\bin\ridgeline.cmd" practice --headless
      - name: Try the macOS package
        if: runner.os == 'macOS'
        run: |
          hdiutil attach -mountpoint "$RUNNER_TEMP/dmg" target/packages/*.dmg
          "$RUNNER_TEMP/dmg/Ridgeline.app/Contents/MacOS/Ridgeline" practice --headless

      - uses: actions/upload-artifact@v4
        with:
          name: ridgeline-${{ runner.os }}
          path: target/packages/*
          if-no-files-found: error
