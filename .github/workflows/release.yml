name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  actions: write
  contents: write
  pull-requests: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run

      # With changesets pending, this opens a pull request of new versions. Once that is merged, it tags them.
      - id: changesets
        uses: changesets/action@v1
        with:
          version: npm run release:version
          publish: npx changeset tag
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}

      # A pull request that GITHUB_TOKEN opens starts no workflow, but a dispatch does.
      - name: Check the pull request of new versions
        if: steps.changesets.outputs.pullRequestNumber != ''
        env:
          GH_TOKEN: ${{ secrets.GITHUB_TOKEN }}
        run: gh workflow run ci.yml --ref "changeset-release/$GITHUB_REF_NAME"

      - name: Attach each tarball to its release
        env:
          GH_TOKEN: ${{ secrets.GITHUB_TOKEN }}
        run: .github/attach-tarballs
