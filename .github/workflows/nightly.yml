# Builds the site after each day's deliveries and publishes it on GitHub Pages.
# Switch Pages on first: Settings > Pages > Source: GitHub Actions. Faults are reported as issues, so keep those on.
# What the sources said, and what the site said, is kept on the branch "archive".
name: Nightly

on:
  schedule:
    # UTC, and off the full hour, when GitHub delays or drops scheduled runs. RKI's cases mostly come by 07:37.
    - cron: "17 8 * * *"
    # Its intensive care comes at 14:00 in summer and 15:00 in winter, and ECDC's files on Friday by 15:00.
    # This also catches a late delivery, or a run that was dropped.
    - cron: "17 16 * * *"
    # CDC's admissions come on Wednesday by 19:00.
    - cron: "17 20 * * 3"
  workflow_dispatch:
    inputs:
      accept-shrink:
        description: Accept at once all that is held back for having less history than before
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
    outputs:
      archive-base: ${{ steps.archive.outputs.base }}
      archive-grew: ${{ steps.additions.outputs.grew }}
      build: ${{ steps.outcome.outputs.build }}
      changed: ${{ steps.outcome.outputs.changed }}
      faults: ${{ steps.outcome.outputs.faults }}
      failed-fills: ${{ steps.fills.outputs.failed }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - name: Fetch the archive
        id: archive
        shell: bash
        env:
          GH_TOKEN: ${{ github.token }}
          REMOTE: ${{ github.server_url }}/${{ github.repository }}
        run: |
          remote() { git -c credential.helper='!gh auth git-credential' "$@"; }
          git init --quiet --initial-branch archive archive
          cd archive
          # A fault ends the job: it must not pass for a first night, on which there is no branch.
          branch=$(remote ls-remote "$REMOTE" refs/heads/archive)
          if [ -n "$branch" ]; then
            remote fetch --quiet --depth 1 "$REMOTE" refs/heads/archive
            git reset --quiet --hard FETCH_HEAD
          fi
          echo "base=$(git rev-parse --quiet --verify HEAD || echo none)" >> "$GITHUB_OUTPUT"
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
      # So that a new site can nowcast at once. After that there is next to nothing to ask for.
      # It keeps to its own time limit: the step's would end only the shell, and leave the archive locked.
      - name: Add past deliveries to the archive
        id: fill
        continue-on-error: true
        timeout-minutes: 25
        env:
          GITHUB_TOKEN: ${{ github.token }}
        run: npm run archive -- fill --archive archive --minutes 20
      - name: Count the fills that have failed in a row
        id: fills
        shell: bash
        env:
          OUTCOME: ${{ steps.fill.outcome }}
          TALLY: .cache/spreadwatch/failed-fills
        run: |
          mkdir -p "$(dirname "$TALLY")"
          if [ "$OUTCOME" = success ]; then : > "$TALLY"; else echo "$OUTCOME" >> "$TALLY"; fi
          echo "failed=$(wc -l < "$TALLY")" >> "$GITHUB_OUTPUT"
      - name: Build the site
        env:
          SITE: ${{ steps.pages.outputs.base_url }}
          GITHUB_TOKEN: ${{ github.token }}
          ACCEPT_SHRINK: ${{ inputs.accept-shrink && 'yes' || '' }}
        run: npm run build -- --site "$SITE" --archive archive ${ACCEPT_SHRINK:+--accept-shrink}
      # Also after a failure: the cache holds only files that were read successfully.
      - uses: actions/cache/save@v5
        if: ${{ !cancelled() }}
        with:
          path: .cache/spreadwatch
          key: spreadwatch-${{ github.run_id }}-${{ github.run_attempt }}
      # Also after a failure: the sources' deliveries are archived before anything is estimated.
      - name: Collect what the archive gained
        id: additions
        if: ${{ !cancelled() && steps.archive.outcome == 'success' }}
        shell: bash
        run: |
          mkdir "$RUNNER_TEMP/additions"
          cd archive
          git ls-files -z --others --modified --exclude='.*' | xargs -0 -r cp --parents -t "$RUNNER_TEMP/additions"
          if [ -n "$(ls "$RUNNER_TEMP/additions")" ]; then echo "grew=yes" >> "$GITHUB_OUTPUT"; fi
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() && steps.additions.outputs.grew == 'yes' }}
        with:
          name: archive-additions
          path: ${{ runner.temp }}/additions
          overwrite: true
      # With the live site and not with the last run, so that a deployment that failed is made up for.
      - name: Compare with the live site
        id: outcome
        shell: bash
        env:
          SITE: ${{ steps.pages.outputs.base_url }}
        run: |
          build=$(jq --raw-output --exit-status '.build | select(test("\\A[0-9a-f]+\\z"))' dist/data/v1/index.json)
          live=$(curl --silent --fail --location --max-time 60 "${SITE%/}/data/v1/index.json" | jq --raw-output .build) || live=
          faults=$(jq --compact-output '[.sources[].faults[] | {id, kind, notify, text: .text[:1000]}]' dist/data/v1/status.json)
          printf 'build=%s\nfaults=%s\n' "$build" "$faults" >> "$GITHUB_OUTPUT"
          if [ "$live" = "$build" ]; then
            echo "The live site is this build already, so nothing is deployed." | tee --append "$GITHUB_STEP_SUMMARY"
          else
            echo "changed=yes" >> "$GITHUB_OUTPUT"
          fi
      - uses: actions/upload-pages-artifact@v5
        if: steps.outcome.outputs.changed == 'yes'
        with:
          path: dist

  # The only job that may write to the repository. It runs git and the shell, and no code or package of ours.
  archive:
    needs: build
    if: ${{ !cancelled() && needs.build.outputs.archive-grew == 'yes' }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: archive-additions
          path: ${{ runner.temp }}/additions
      - name: Append to the archive
        shell: bash
        env:
          GH_TOKEN: ${{ github.token }}
          REMOTE: ${{ github.server_url }}/${{ github.repository }}
          BASE: ${{ needs.build.outputs.archive-base }}
        run: |
          remote() { git -c credential.helper='!gh auth git-credential' "$@"; }
          refuse() { echo "::error::Nothing was archived: $1"; exit 1; }
          git init --quiet --initial-branch archive archive
          cd archive
          branch=$(remote ls-remote "$REMOTE" refs/heads/archive)
          if [ -n "$branch" ]; then
            remote fetch --quiet --depth 1 "$REMOTE" refs/heads/archive
            git reset --quiet --hard FETCH_HEAD
          fi
          ours='^(format|[a-z][a-z0-9-]*/[a-z][a-z-]*/[0-9-]{10}\.[a-z]+\.[0-9]+\.[0-9a-f]{12})\.csv$'
          while IFS= read -r -d '' name; do
            file="$RUNNER_TEMP/additions/$name"
            [[ $name =~ $ours && -f $file && ! -L $file ]] || refuse "${name@Q} is not a file of an archive."
            [ ! -e "$name" ] || cmp --silent "$file" "$name" || refuse "$name would be changed."
            install -D --mode 644 "$file" "$name"
          done < <(find "$RUNNER_TEMP/additions" ! -type d -printf '%P\0')
          git add --all
          if git diff --cached --quiet; then echo "The archive has all this already."; exit 0; fi
          [ "$(git rev-parse --quiet --verify HEAD || echo none)" = "$BASE" ] ||
            refuse "the archive has changed since this build read it. Start the workflow anew."
          git -c user.name='github-actions[bot]' -c user.email='41898282+github-actions[bot]@users.noreply.github.com' \
            commit --quiet --message "Add the night of $(date --utc +%F)"
          remote push --quiet "$REMOTE" HEAD:refs/heads/archive

  deploy:
    needs: build
    if: needs.build.outputs.changed == 'yes'
    runs-on: ubuntu-latest
    timeout-minutes: 40
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
      # Pages names a deployment by its commit, which is the same each day, and may report success and keep the old one.
      - name: Check that the live site is this build
        shell: bash
        env:
          SITE: ${{ steps.deployment.outputs.page_url }}
          BUILD: ${{ needs.build.outputs.build }}
        run: |
          # Twelve minutes, to outlast the caches in front of Pages.
          for _ in {1..24}; do
            live=$(curl --silent --fail --location --max-time 20 "${SITE%/}/data/v1/index.json" | jq --raw-output .build) || live=
            if [ -n "$live" ] && [ "$live" = "$BUILD" ]; then exit 0; fi
            sleep 30
          done
          echo "::error::Pages reported success, but does not serve the site that was just built."
          exit 1

  # One issue for each incident, closed when it is over. This job runs gh and jq, and no code or package of ours.
  report:
    needs: [build, archive, deploy]
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      issues: write
    steps:
      - name: Open and close issues
        shell: bash
        env:
          GH_TOKEN: ${{ github.token }}
          FAULTS: ${{ needs.build.outputs.faults }}
          FAILED_FILLS: ${{ needs.build.outputs.failed-fills }}
          BUILD: ${{ needs.build.result }}
          ARCHIVE: ${{ needs.archive.result }}
          DEPLOY: ${{ needs.deploy.result }}
          RUN: ${{ github.server_url }}/${{ github.repository }}/actions/runs/${{ github.run_id }}
          # Who is mentioned, and so notified. On a schedule, the actor is who last changed or enabled it.
          MENTION: "@${{ github.actor }}"
        run: |
          cat > plan.jq <<'END'
          def wording: {
            missing: ["is left out of the site", "It could not be had and has no earlier copy, so its pages are absent. The other sources are published. If its address has moved, set the new one in the settings. If you do not want it, take it out of `sources`, or leave it out of `builtInSources`."],
            download: ["could not be downloaded", "Its last good copy stands in, and its pages say so. An outage needs nothing from you. If the file has moved, set its new address in the settings. If its layout has changed, update Spreadwatch or your `input` settings."],
            held: ["is held back", "A delivery has less history than the one before, so the earlier figures stand in for what is in doubt. Look at the publisher's notes. If it is a mistake, wait for it to be mended. If it is right, wait for the day named below, or start the Nightly workflow with its box ticked."],
            late: ["is late", "Its pages say that they are not up to date. Ask the publisher whether it has stopped or moved. For a source of your own, check `lateAfterDays`."],
            extra: ["has a file that could not be used", "Cases and deaths are up to date, but what this file adds is old or absent. If it has moved, set its new address under `feeds.urls`."],
            build: ["could not build the site", "The published site stands as it was. The run's summary or log names the cause."],
            fill: ["keeps failing to add past deliveries", "The site is published, but its nowcasts have less to learn from. The log of the step that adds past deliveries names the cause. An outage needs nothing from you. If a file has moved, set its new address in the settings."],
            archive: ["could not add to the archive", "What this run saw and said is not kept. The run's log names the cause. Check that Actions may push to the branch `archive`."],
            deploy: ["could not publish the site", "The live site is not the one that was built. The next run tries again. If Pages reports success and keeps the old site, push any commit and start the Nightly workflow: Pages names a deployment by its commit."]
          }[.kind];
          # Text from data files stays in a code block, where it can be no link, mention or markup.
          def asCode: gsub("[[:cntrl:]\u2028\u2029]"; " ") | [scan("\\S.{0,99}(?=\\s|$)|\\S{100}") | "    " + .] | join("\n");
          def marker: "<!-- spreadwatch \(.id) -->";

          {build: env.BUILD, archive: env.ARCHIVE, deploy: env.DEPLOY} as $results
          | ($results.build == "success" and env.FAULTS != "") as $built
          | [ ($results | to_entries[] | select(.value == "failure" or .value == "cancelled")
                | {id: "workflow/\(.key)", kind: .key, notify: true, text: ""}),
              (env.FAILED_FILLS | tonumber? | select(. > 0) | {id: "workflow/fill", kind: "fill", notify: (. >= 3), text: ""}),
              (if $built then env.FAULTS | fromjson[] else empty end)
              | select((.id | test("\\A[a-z0-9/-]{1,100}\\z")) and wording) ] as $faults
          # An incident lasts while its issue begins with the marker, even if someone has closed the issue.
          | [ $issues[][] | select(.user.login == "github-actions[bot]" and (.pull_request | not))
              | . + (.body // "" | capture("\\A<!-- spreadwatch (?<id>[a-z0-9/-]+) -->")) ] as $known
          | ( $faults | map(select(.notify)) | unique_by(.id)[] | select(.id | IN($known[].id) | not)
              | { method: "POST", path: "issues", input: {
                  title: "\(.id | split("/")[0] | sub("^workflow$"; "The nightly job")) \(wording[0])",
                  body: ([marker, "\(env.MENTION) \(wording[1])", (.text | asCode), "First seen in \(env.RUN). This issue closes by itself when it is over."]
                    | map(select(. != "")) | join("\n\n")) } } ),
            # A run that built nothing cannot tell that anything is over.
            ( $known[] | select($built and (.id | IN($faults[].id) | not))
              | marker as $marker
              | { method: "PATCH", path: "issues/\(.number)", input: {
                  state: "closed", body: "**This was over by \(env.RUN).**\(.body | ltrimstr($marker))" } } )
          | "\(.method) \(.path) \(.input | tojson)"
          END
          advice="If this repository has no issues, switch them on under Settings > General > Features."
          listed=yes
          gh api --paginate "repos/$GITHUB_REPOSITORY/issues?state=all&per_page=100" > issues.json || { listed=no; echo '[]' > issues.json; }
          jq --null-input --raw-output --slurpfile issues issues.json --from-file plan.jq > plan.txt
          if [ "$listed" = no ]; then
            if [ -s plan.txt ]; then echo "::error::There is a fault to report, but the issues cannot be read. $advice"; exit 1; fi
            echo "::warning::The issues cannot be read. $advice"
          fi
          while read -r method path input; do
            gh api --silent --method "$method" "repos/$GITHUB_REPOSITORY/$path" --input - <<< "$input" ||
              { echo "::error::An issue could not be written. $advice"; exit 1; }
          done < plan.txt
