name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  validate:
    uses: ./.github/workflows/validate.yml

  publish:
    needs: [test, validate]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      - run: npm run release -- "$GITHUB_REF_NAME"
      # HACS takes the integration from the tagged commit, so that must be the same as the attachments.
      - name: Check that the tag is on a commit made by npm run release
        run: git add --all && git diff --cached --stat --exit-code
      - name: Publish
        env:
          GH_TOKEN: ${{ github.token }}
          IS_BETA: ${{ contains(github.ref_name, '-beta') }}
        run: >-
          gh release create "$GITHUB_REF_NAME" release/* --verify-tag --prerelease="$IS_BETA"
          --title "$GITHUB_REF_NAME" --notes-file .run/release-notes.md
