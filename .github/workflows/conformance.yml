# An example to copy. It has not been run on GitHub, and its Windows job has not been run on Windows.
name: conformance
on: [push, pull_request]

permissions:
  contents: read

env:
  DENO: npx -y deno@2.9.6
  # Put your own adapter and baseline here.
  ADAPTER: dxvk
  BASELINE: baselines/dxvk.csv

jobs:
  shard:
    runs-on: ubuntu-latest
    container:
      image: node:20-bookworm
      # The Wine rig needs namespaces of its own.
      options: --privileged
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - run: $DENO task setup
      - run: >-
          $DENO task conformance --adapter="$ADAPTER" --baseline="$BASELINE" --retries=1
          --shard=${{ matrix.shard }}/4 --label="$GITHUB_SHA" --out=out/shard
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.shard }}
          path: out/shard/report.json

  warp:
    runs-on: windows-latest
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      # Exit code 1 means that WARP breaks a rule. That is a finding about the suite, and the golden is still wanted.
      - run: $DENO task conformance --adapter=d3d --device=warp --label=warp --out=out/warp || test $? -eq 1
      - uses: actions/upload-artifact@v4
        with:
          name: warp
          path: out/warp/report.json

  report:
    needs: [shard, warp]
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          path: parts
      - run: $DENO task merge parts/shard-*/report.json --baseline="$BASELINE" --out=out/merged
      - if: ${{ !cancelled() }}
        run: |
          cat out/merged/summary.md >> "$GITHUB_STEP_SUMMARY"
          $DENO task dashboard out/merged/report.json parts/warp/report.json --out=out/dashboard
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: results
          path: out
