# Builds the site every night and publishes it on GitHub Pages.
# Switch Pages on first: Settings > Pages > Source: GitHub Actions.
name: Nightly

on:
  schedule:
    # After RKI's delivery, and off the full hour, when GitHub delays or drops scheduled runs.
    - cron: "37 4 * * *"
  workflow_dispatch:
    inputs:
      accept-shrink:
        description: Accept feeds that hold less history than before
        type: boolean
        default: false

permissions: {}

concurrency:
  group: nightly
  cancel-in-progress: false

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - id: pages
        uses: actions/configure-pages@v6
      - run: npm ci
      # A cache cannot be changed, so each run saves its own and restores the latest.
      - uses: actions/cache/restore@v5
        with:
          path: .cache/spreadwatch
          key: spreadwatch-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: spreadwatch-
      - name: Build the site
        env:
          SITE: ${{ steps.pages.outputs.base_url }}
          ACCEPT_SHRINK: ${{ inputs.accept-shrink && 'yes' || '' }}
        run: npm run build -- --site "$SITE" ${ACCEPT_SHRINK:+--accept-shrink}
      # Also after a failure: the cache holds only files that were read successfully.
      - uses: actions/cache/save@v5
        if: ${{ !cancelled() }}
        with:
          path: .cache/spreadwatch
          key: spreadwatch-${{ github.run_id }}-${{ github.run_attempt }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  deploy:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5

  # GitHub disables the schedule of a public repository after 60 days without activity. Enabling it restarts the count.
  keep-schedule:
    if: github.event_name == 'schedule'
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      actions: write
    steps:
      - run: gh api --method PUT "repos/$GITHUB_REPOSITORY/actions/workflows/nightly.yml/enable"
        env:
          GH_TOKEN: ${{ github.token }}
