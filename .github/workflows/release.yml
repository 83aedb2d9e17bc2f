# This workflow has not run yet. docs/releasing.md says what to set up first.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  checks:
    uses: ./.github/workflows/checks.yml

  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - name: The tag is the version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - name: Build with dnt
        run: node scripts/deno.mjs task build && test ! -e .links
      - name: Pack
        working-directory: npm
        run: |
          npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
          npm pack
      - uses: actions/upload-artifact@v4
        with:
          name: npm
          path: npm/*.tgz

  # Apart from the checks and the build, so that none of their tools can reach the token. Each step
  # passes over a version that its registry has, so a failed run can be started again.
  publish:
    needs: [checks, build]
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
      # Before JSR, so that a first release stops with nothing published.
      - name: Publish to npm
        run: |
          if ! npm view lbrn2-to-svg name; then
            echo "::error::npm trusts a workflow only for a package that exists. Publish this run's artifact by hand, as docs/releasing.md says, and run this job again."
            exit 1
          fi
          if [ -z "$(npm view "lbrn2-to-svg@${GITHUB_REF_NAME#v}" version 2>/dev/null)" ]; then
            npm publish ./npm/*.tgz --access public
          fi
      - name: Publish to JSR
        run: node scripts/deno.mjs publish
