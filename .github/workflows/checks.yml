# None of these jobs has run yet: the project has been checked with .ci/run, on Linux alone.
name: Checks

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    # Debian, for its Chromium and Firefox.
    container: node:24-bookworm
    steps:
      - uses: actions/checkout@v5
        with:
          # Installing from a git URL clones this checkout.
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      - name: The real JSR packages are in use
        run: node scripts/deno.mjs --version && test ! -e .links
      - run: .ci/run

  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: npm test
      # On Windows the shell is PowerShell, which leaves the pattern to the command.
      - name: The command, from source
        run: node scripts/deno.mjs run -A cli.ts testdata/exam*.lbrn2 --out-dir dist/deno --format svg,dxf,pdf,png
      - name: The form of npm start that PowerShell needs
        if: runner.os == 'Windows'
        run: npm.cmd start -- testdata/tabs.lbrn2 dist/tabs.svg --tabs --strict
      - name: Build for npm
        run: node scripts/deno.mjs task build
      - name: The command, under Node
        run: node npm/bin/lbrn2-to-svg.js testdata/exam*.lbrn2 --out-dir dist/node --format svg,dxf,pdf,png
      - name: Both give the same SVG and DXF
        shell: bash
        run: cmp dist/{deno,node}/example.svg && cmp dist/{deno,node}/example.dxf
