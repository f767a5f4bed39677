site:
  # name: My site   # the name of this directory, if it is left out
  description: A folder of pages, made into a site by phml.
  # base_url: https://example.com/   # with this, a build also writes sitemap.xml and feed.xml
