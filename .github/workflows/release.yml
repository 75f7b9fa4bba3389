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
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.x
      - run: npm ci
      - name: Build with dnt, if the tag is the version
        run: deno task build:npm "$GITHUB_REF_NAME"
      - name: Pack
        run: mv "$(npm pack ./npm)" release.tgz
      - name: Test the tarball that will be published
        run: deno task test tests/package tests/lint tests/matrix
        env:
          TURNOUT_TARBALL: release.tgz
      - uses: actions/upload-artifact@v4
        with:
          name: tarball
          path: release.tgz

  # A job for each registry, so that one can be run again without the other.
  jsr:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.x
      - name: Publish, with provenance by default
        run: deno publish

  npm:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: tarball
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - name: Publish
        run: |
          registry="$(npm config get registry)"
          npm config set "${registry#https:}:_authToken" "$NPM_TOKEN"
          npm publish ./release.tgz --provenance --access public --tag "$DIST_TAG"
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
          DIST_TAG: ${{ contains(github.ref_name, '-') && 'next' || 'latest' }}
