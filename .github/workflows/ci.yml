name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: |
            3.14
            3.13
            3.11
      - run: bash .ci/run
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: report
          path: build/report
