site:
  # name: My site   # the name of this directory, if it is left out
  description: A folder of pages, made into a site by phml.
  # base_url: https://example.com/

# These two need site.base_url.
# build:
#   sitemap: true
#   rss: true
