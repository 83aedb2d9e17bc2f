name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # Debian, for its Chromium.
    container: node:24-bookworm
    steps:
      - uses: actions/checkout@v5
        with:
          # Installing from a git URL clones this checkout.
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      - name: The tag is the version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - name: The real JSR packages are in use
        run: node scripts/deno.mjs --version && test ! -e .links
      - run: .ci/run
      - name: Build with dnt
        run: node scripts/deno.mjs task build
      - uses: actions/upload-artifact@v4
        with:
          name: npm
          path: |
            npm
            !npm/node_modules

  # Apart from the checks, so that none of their tools can reach the token.
  publish:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - uses: actions/download-artifact@v4
        with:
          name: npm
          path: npm
      # JSR passes over a version that it has, so a failed run can be started again.
      - name: Publish to JSR
        run: node scripts/deno.mjs publish
      - name: Publish to npm
        working-directory: npm
        run: |
          chmod +x bin/*
          npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
          npm publish --access public
