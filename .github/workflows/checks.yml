name: Checks

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  # The Deno route: the real @std packages, from JSR.
  ok:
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
      - run: deno task ok
