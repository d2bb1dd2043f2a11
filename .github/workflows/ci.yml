name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    name: ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        include:
          # Debian 12 has the GNUstep and the clang that the tests are written for.
          - os: ubuntu-24.04
            container: node:20-bookworm
            targets: //...
          # The live tests, against Apple's own frameworks, on both architectures.
          - os: macos-15
            targets: //tests:live_test //:runtime_test //examples/...
          - os: macos-15-intel
            targets: //tests:live_test //:runtime_test
    container: ${{ matrix.container }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20.20.2
      - uses: actions/setup-go@v6
        with:
          go-version: 1.26.8
      - name: Test
        shell: bash
        env:
          # A pull request from a fork gets no secret, and so builds without the cache.
          CACHE_URL: ${{ secrets.BAZEL_CACHE_URL }}
          # Only what was merged may write to the cache that everybody reads.
          UPLOAD: ${{ github.event_name == 'push' }}
          TARGETS: ${{ matrix.targets }}
        run: |
          read -ra targets <<<"$TARGETS"
          ./bazelw test --config=ci "--remote_cache=$CACHE_URL" \
            "--remote_upload_local_results=$UPLOAD" "${targets[@]}"
