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
    needs: checks
    runs-on: ubuntu-latest
    timeout-minutes: 45
    env:
      CHROMIUM: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.x
      - name: Install the servers that the integration tests start
        run: sudo apt-get update -qq && sudo apt-get install -qq -y postgresql redis-server
      - run: npm ci
      - name: Build with dnt, if the tag is the version
        run: deno task build:npm "$GITHUB_REF_NAME"
      - name: Pack
        run: mv "$(npm pack ./npm)" core.tgz
      - name: Test the tarball that will be published
        run: deno task test tests/package tests/lint tests/matrix tests/integrations
        env:
          TURNOUT_TARBALL: core.tgz
      - name: Test and pack the codemod
        working-directory: codemod
        run: |
          npm ci
          npm test
          # npm checks provenance against this field.
          npm pkg set repository.type=git repository.directory=codemod \
            repository.url="git+https://github.com/$GITHUB_REPOSITORY.git"
          npm pack
          mv turnout-migrate-*.tgz ../migrate.tgz
      - uses: actions/upload-artifact@v7
        with:
          name: tarballs
          path: |
            core.tgz
            migrate.tgz
          if-no-files-found: error

  # A job for each package and registry, so that one can be run again without
  # the others. Only these may publish, and they run no dependency's code.
  jsr:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v7
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.x
      - name: Publish, with provenance by default
        run: deno publish

  npm:
    needs: build
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        package: [core, migrate]
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: tarballs
      # Trusted publishing needs npm 11.5.1 or later, which this Node brings.
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - name: Publish as a trusted publisher, with provenance by default
        run: npm publish "./$PACKAGE.tgz" --access public --tag "$DIST_TAG"
        env:
          PACKAGE: ${{ matrix.package }}
          DIST_TAG: ${{ contains(github.ref_name, '-') && 'next' || 'latest' }}
