name: Validate

on:
  push:
    branches: [main]
  pull_request:
  # Their rules change without any change here.
  schedule:
    - cron: '17 4 * * 1'
  workflow_call:

permissions:
  contents: read

jobs:
  hassfest:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: home-assistant/actions/hassfest@master

  hacs:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        # HACS calls a dashboard resource a plugin.
        category: [plugin, integration]
    steps:
      - uses: hacs/action@main
        with:
          category: ${{ matrix.category }}
