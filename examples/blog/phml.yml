site:
  name: Second Steep
  description: Short notes on making tea well.
  base_url: https://example.com/

markdown:
  extensions: [footnotes]

build:
  favicon: favicon.svg
  sitemap: true
  rss:
    language: en
