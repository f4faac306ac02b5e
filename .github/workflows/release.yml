name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  installers:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            command: /usr/bin/sonicline
            window: /opt/Sonicline/sonicline
            display: xvfb-run --auto-servernum
          - os: macos-latest
            command: release/installers/mac-arm64/Sonicline.app/Contents/Resources/bin/sonicline
            window: release/installers/mac-arm64/Sonicline.app/Contents/MacOS/Sonicline
          - os: windows-latest
            command: release/installers/win-unpacked/resources/bin/sonicline.cmd
            window: release/installers/win-unpacked/Sonicline.exe
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: npm ci --ignore-scripts
      - run: npm run package -- "-c.extraMetadata.homepage=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes xvfb ./release/installers/*.deb
      - run: node scripts/smoke-test.js "${{ matrix.command }}"
      - name: Try the installed window
        run: ${{ matrix.display }} npx playwright test shell.spec
        env:
          SONICLINE_INSTALLED: ${{ matrix.window }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: release/installers/sonicline-*
          if-no-files-found: error

  tarball:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: npm pack
      - run: npm install --prefix "$RUNNER_TEMP/trial" ./sonicline-*.tgz
      - run: node scripts/smoke-test.js "$RUNNER_TEMP/trial/node_modules/.bin/sonicline"
      - uses: actions/upload-artifact@v4
        with:
          name: tarball
          path: sonicline-*.tgz
          if-no-files-found: error

  draft:
    if: github.ref_type == 'tag'
    needs: [installers, tarball]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          path: files
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" files/* --draft --generate-notes --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
