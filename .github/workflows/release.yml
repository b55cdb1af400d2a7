name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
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
          version: npx changeset version
          publish: npx changeset tag
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}

      - name: Attach each tarball to its release
        if: steps.changesets.outputs.published == 'true'
        env:
          GH_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          RELEASED: ${{ steps.changesets.outputs.publishedPackages }}
        run: |
          npm run tarballs
          jq -r '.[] | "\(.name) \(.version)"' <<< "$RELEASED" | while read -r name version; do
            stem=${name#@}
            gh release upload "$name@$version" "tarballs/${stem/\//-}-$version.tgz"
          done
