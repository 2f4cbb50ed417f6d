name: Nightly

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

# Two runs at once would each extend their own copy of the corpus, and one copy would be lost.
concurrency:
  group: nightly
  cancel-in-progress: false

jobs:
  fuzz:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    outputs:
      attempt: ${{ github.run_attempt }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - run: python -m pip install tox
      # A cache cannot be updated, so each night saves under a new key and restores the newest.
      - name: Restore the corpus and the history
        id: restore
        uses: actions/cache/restore@v5
        with:
          path: |
            build/fuzz/corpus
            build/fuzz/history.json
          key: fuzz-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: fuzz-
      - name: Fuzz
        run: tox -e fuzz -- --minutes 60
        timeout-minutes: 100
      - name: Keep the corpus and the history, also after a failure
        if: always() && steps.restore.outcome == 'success'
        uses: actions/cache/save@v5
        with:
          path: |
            build/fuzz/corpus
            build/fuzz/history.json
          key: fuzz-${{ github.run_id }}-${{ github.run_attempt }}
      - name: Upload the report and the corpus
        if: always()
        uses: actions/upload-artifact@v7
        with:
          name: fuzz-${{ github.run_attempt }}
          path: build/fuzz

  full-profile:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    outputs:
      attempt: ${{ github.run_attempt }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - run: python -m pip install tox
      - run: sudo apt-get update && sudo apt-get install -y coq
      - name: Check every claim and every proof
        run: tox -e report -- --profile full --proofs require
      - name: Upload the report
        if: always()
        uses: actions/upload-artifact@v7
        with:
          name: report-${{ github.run_attempt }}
          path: build/report

  all-tests:
    strategy:
      fail-fast: false
      matrix:
        environment: [sanitize, lowest, slow, py311, py312, py313, py314]
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: |
            3.14
            3.13
            3.12
            3.11
      - run: python -m pip install tox
      - run: sudo apt-get update && sudo apt-get install -y coq nauty
        if: matrix.environment == 'slow'
      - run: tox -e ${{ matrix.environment }}

  # Off until the repository has the variable PUBLISH_PAGES; CONTRIBUTING.md has the steps.
  publish:
    needs: [fuzz, full-profile]
    if: ${{ !cancelled() && vars.PUBLISH_PAGES == 'true' }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: report-${{ needs.full-profile.outputs.attempt }}
          path: site
      - uses: actions/download-artifact@v7
        with:
          name: fuzz-${{ needs.fuzz.outputs.attempt }}
          path: fuzz
      - name: Gather the pages, and keep the old site if one is missing
        run: |
          test -f site/index.html
          test -f site/learn.html
          mkdir site/fuzz
          cp fuzz/index.html site/fuzz/
      - uses: actions/upload-pages-artifact@v5
        with:
          name: pages-${{ github.run_attempt }}
          path: site
      - id: deploy
        uses: actions/deploy-pages@v5
        with:
          artifact_name: pages-${{ github.run_attempt }}
